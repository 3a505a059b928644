"""Builds the downloads of one platform: an archive of the program, a wheel and a .vsix."""

import argparse
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

from checksums import write_checksums
from notices import ROOT, notices

# pyproject.toml and the extension's build take the notices from here.
NOTICES = ROOT / "LICENSE-THIRD-PARTY.txt"
DOCUMENTS = [ROOT / "README.md", ROOT / "LICENSE", NOTICES]

# The parts of a Rust target, as VS Code names them.
SYSTEMS = {"windows": "win32", "darwin": "darwin", "linux": "linux"}
PROCESSORS = {"x86_64": "x64", "aarch64": "arm64"}


def run(*command: str | Path, environment: dict[str, str] | None = None) -> None:
    """Windows finds npm only by its whole name."""
    program = shutil.which(command[0]) or sys.exit(f"error: {command[0]} is not installed")
    subprocess.run([program, *command[1:]], cwd=ROOT, env=environment, check=True)


def this_machine() -> str:
    return subprocess.check_output(["rustc", "--print", "host-tuple"], text=True).strip()


def vscode_platform(target: str) -> str:
    parts = target.split("-")
    systems = [SYSTEMS[part] for part in parts if part in SYSTEMS]
    if not systems or parts[0] not in PROCESSORS:
        sys.exit(f"error: there is no VS Code for the target {target}")
    return f"{systems[0]}-{PROCESSORS[parts[0]]}"


def build_wheel(target: str, folder: Path) -> Path:
    options = []
    environment = dict(os.environ)
    if target != this_machine():
        options += ["--target", target]
    if target.endswith("musl"):
        # A static program runs on any Linux, so its wheel carries both tags.
        options += ["--compatibility", "manylinux_2_17", "musllinux_1_1"]
    if target.endswith("msvc"):
        # Otherwise people would have to install the Visual C++ runtime.
        environment["RUSTFLAGS"] = "-C target-feature=+crt-static"
    run("maturin", "build", "--release", "--out", folder, *options, environment=environment)
    return next(folder.glob("*.whl"))


def take_program(wheel: Path, folder: Path) -> Path:
    """All three downloads hold the very same program."""
    with zipfile.ZipFile(wheel) as archive:
        name = next(name for name in archive.namelist() if "/scripts/" in name)
        program = folder / Path(name).name
        program.write_bytes(archive.read(name))
    program.chmod(0o755)
    return program


def build_archive(target: str, program: Path, out: Path) -> None:
    files = [program, *DOCUMENTS]
    if "windows" in target:
        with zipfile.ZipFile(out / f"ids-lsp-{target}.zip", "w", zipfile.ZIP_DEFLATED) as zipped:
            for file in files:
                zipped.write(file, file.name)
    else:
        with tarfile.open(out / f"ids-lsp-{target}.tar.gz", "w:gz") as tarred:
            for file in files:
                tarred.add(file, file.name)


def build_extension(platform: str, program: Path, out: Path) -> None:
    options: list[str | Path] = ["--server", program, "--notices", NOTICES, "--target", platform]
    options += ["--out", out / f"ids-lsp-{platform}.vsix"]
    run("npm", "--prefix", "editors/vscode", "run", "package", "--", *options)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--target", help="a Rust target (default: this machine)")
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="a folder (default: dist)")
    arguments = parser.parse_args()
    target, out = arguments.target or this_machine(), arguments.out.resolve()
    platform = vscode_platform(target)

    out.mkdir(parents=True, exist_ok=True)
    NOTICES.write_text(notices(target), encoding="utf-8")
    try:
        with tempfile.TemporaryDirectory() as temporary:
            wheel = build_wheel(target, Path(temporary))
            program = take_program(wheel, Path(temporary))
            shutil.copy(wheel, out)
            build_archive(target, program, out)
            build_extension(platform, program, out)
    finally:
        NOTICES.unlink()
    write_checksums(out)


if __name__ == "__main__":
    main()
