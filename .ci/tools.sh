# Installs the tools that .ci/run needs, each on first use.
# shellcheck shell=bash

CACHE=${IDS_CI_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ids-lsp-ci}

fail() {
  echo "error: $*" >&2
  exit 1
}

# use_debian COMMAND:PACKAGE...  installs the package of each command or path that is missing.
use_debian() {
  local pair missing=()
  for pair; do
    command -v "${pair%:*}" >/dev/null || [[ ${pair%:*} == /* && -e ${pair%:*} ]] ||
      missing+=("${pair#*:}")
  done
  ((${#missing[@]})) || return 0
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --yes --no-install-recommends "${missing[@]}" >/dev/null
}

# cached NAME INSTALL KEY_FILE...
# Runs `INSTALL FOLDER` once for each content of the key files, and sets $tool.
cached() {
  tool=$CACHE/$1-$(cat "${@:3}" | sha256sum | cut -c1-16)
  [[ -e $tool/.complete ]] && return
  rm -rf "$tool"
  "$2" "$tool"
  touch "$tool/.complete"
}

REQUIREMENTS=({.ci,packaging,tests/{editors,packaging,suites,windows}}/requirements.txt)

install_python() {
  python3 -m venv "$1"
  "$1/bin/pip" install --quiet --prefer-binary --no-compile "${REQUIREMENTS[@]/#/--requirement=}"
}

use_python() {
  cached python install_python "${REQUIREMENTS[@]}"
  export PATH=$tool/bin:$PATH
}

use_code_server() {
  use_debian rg:ripgrep g++:g++ make:make
  local folder=tests/editors/code-server
  cached code-server "$folder/install.sh" "$folder/install.sh" "$folder/package-lock.json"
  export IDS_CODE_SERVER=$tool/node_modules/code-server/out/node/entry.js
}

# install_from_conda FOLDER PACKAGE
install_from_conda() {
  command -v micromamba >/dev/null || fail "install micromamba, which fetches $2"
  micromamba create --yes --quiet --prefix "$1" --channel conda-forge "$2"
}

install_actionlint() {
  install_from_conda "$1" actionlint
}

use_actionlint() {
  command -v actionlint >/dev/null && return
  cached actionlint install_actionlint .ci/tools.sh
  export PATH=$PATH:$tool/bin
}
