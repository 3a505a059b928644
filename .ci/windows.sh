# shellcheck shell=bash
# Builds for Windows on Debian, and runs the result under Wine.

WINDOWS_TARGET=x86_64-pc-windows-gnu

# The tests share the build of the package, as a second build would double the time.
WINDOWS_TESTS=(
  --release --locked --target "$WINDOWS_TARGET"
  --package ids-lsp --package ids-paths --test e2e --test tables
)
WINDOWS_LINT=(
  --release --locked --target "$WINDOWS_TARGET" --package ids-lsp --all-targets -- -D warnings
)

install_rust_source() {
  install_from_conda "$1" "rust-src=$(rustc --version | cut --delimiter ' ' --fields 2)"
}

# It changes what Cargo builds, so a step that calls it runs in a subshell.
use_windows_compiler() {
  use_debian x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32
  export CARGO_TARGET_DIR=$CARGO_TARGET_DIR/windows
  # To optimise this build at all would take longer than its tests.
  export CARGO_PROFILE_RELEASE_OPT_LEVEL=0
  [[ -d $(rustc --print sysroot)/lib/rustlib/$WINDOWS_TARGET ]] && return

  # Without `rustup target add`, Cargo builds the standard library from its source. `test` is
  # listed from the start, or the tests would compile everything a second time.
  cached rust-source install_rust_source <(rustc --version)
  export __CARGO_TESTS_ONLY_SRC_ROOT=$tool/lib/rustlib/src/rust/library
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind,test
}

# Other steps leave the processor idle while they wait for a download or an editor, and this uses
# that time. The Windows steps wait for Cargo's lock, build what is left and report any error.
compile_for_windows_in_idle_time() {
  # Two installs cannot run at once, so this one does not go to the background.
  (use_windows_compiler)
  in_idle_time cargo test --no-run "${WINDOWS_TESTS[@]}"
  in_idle_time cargo clippy "${WINDOWS_LINT[@]}"
  trap 'kill %+ %- 2>/dev/null || true' EXIT
}

in_idle_time() {
  (
    use_windows_compiler
    exec nice --adjustment 19 "$@"
  ) &>/dev/null &
}

# Besides C:, the machine gets the share \\server\projects and the mapped drive P:.
install_wine_prefix() {
  local devices=$1/dosdevices
  mkdir -p "$1"
  WINEPREFIX=$1 wine wineboot --init 2>/dev/null
  WINEPREFIX=$1 wineserver --wait

  # Z: holds the whole disk. Every path would resolve to it, and so hide the faults of the others.
  rm "$devices/z:"
  mkdir -p "$1/share" "$1/mapped" "$devices/unc/server"
  ln -s "$1/share" "$devices/unc/server/projects"
  # Windows resolves a mapped drive to its share. Here P: resolves to another spelling too: O:.
  ln -s "$1/mapped" "$devices/o:"
  ln -s "$1/mapped" "$devices/p:"

  local compile=(x86_64-w64-mingw32-gcc -Wall -Werror)
  local system=$1/drive_c/windows/system32
  "${compile[@]}" -shared -o "$system/bcryptprimitives.dll" tests/windows/process_prng.c -ladvapi32
  "${compile[@]}" -o "$system/console-mode.exe" tests/windows/console_mode.c
  "${compile[@]}" -o "$system/start-program.exe" tests/windows/start_program.c
}

# Linux puts a program's heap at a random place. Now and then that covers an address that Debian's
# Wine needs, and the program does not start. A container may refuse the remedy.
install_wine_launcher() {
  mkdir -p "$1"
  setarch --addr-no-randomize true 2>/dev/null || return 0
  printf '#!/bin/sh\nexec setarch --addr-no-randomize /usr/bin/wine "$@"\n' >"$1/wine"
  chmod +x "$1/wine"
}

use_wine() {
  use_debian x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32 wine:wine /usr/lib/wine/wine64:wine64
  # Unless WINEDEBUG is -all, Debian's launcher complains that there is no 32-bit Wine.
  export WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" LANG=C.UTF-8 LC_ALL=C.UTF-8
  cached wine-launcher install_wine_launcher .ci/windows.sh
  export PATH=$tool:$PATH
  cached wine install_wine_prefix .ci/windows.sh tests/windows/*.c
  export WINEPREFIX=$tool IDS_TEST_SHARE='\\server\projects' IDS_TEST_DRIVE="P:\\"
  # The tests find the examples and the program by their Unix paths, which must lie on a drive.
  ln -sfn "$PWD" "$WINEPREFIX/dosdevices/r:"
  ln -sfn "$CARGO_TARGET_DIR" "$WINEPREFIX/dosdevices/t:"

  # One server for all runs, which would otherwise each start Windows anew.
  wineserver --persistent
  trap 'wineserver --kill' EXIT
  wine wineboot >/dev/null 2>&1
}
