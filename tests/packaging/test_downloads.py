"""What the downloads hold. `bash .ci/run package windows_package` builds them."""

import re
import subprocess
import tarfile
import zipfile
from pathlib import Path

import pytest

DIST = Path(__file__).resolve().parents[2] / "dist"
WINDOWS = DIST / "windows"
NOTICES = "LICENSE-THIRD-PARTY.txt"

# Each download, with where it has the program and the notices.
DOWNLOADS = [
    ("windows/*-windows-*.zip", "ids-lsp.exe", NOTICES),
    ("windows/*-win_amd64.whl", ".data/scripts/ids-lsp.exe", f".dist-info/licenses/{NOTICES}"),
    ("windows/*-win32-x64.vsix", "extension/dist/ids-lsp.exe", f"dist/licences/{NOTICES}"),
    ("*.tar.gz", "ids-lsp", NOTICES),
    ("*.whl", ".data/scripts/ids-lsp", f".dist-info/licenses/{NOTICES}"),
    ("*.vsix", "extension/dist/ids-lsp", f"dist/licences/{NOTICES}"),
]

# These come with Windows 10 and later.
OWN_LIBRARIES = re.compile(
    r"(advapi32|bcryptprimitives|combase|kernel32|msvcrt|ntdll|ole32|oleaut32|pdh|powrprof|propsys"
    r"|psapi|shell32|user32|userenv|ws2_32|api-ms-win-core-[\w-]+)\.dll"
)


def contents(pattern: str) -> dict[str, bytes]:
    [download] = DIST.glob(pattern)
    if download.suffix == ".gz":
        with tarfile.open(download) as tarred:
            files = {name: tarred.extractfile(name) for name in tarred.getnames()}
            return {name: file.read() for name, file in files.items() if file}
    with zipfile.ZipFile(download) as zipped:
        return {name: zipped.read(name) for name in zipped.namelist()}


def member(pattern: str, ending: str) -> bytes:
    [found] = [content for name, content in contents(pattern).items() if name.endswith(ending)]
    return found


@pytest.mark.parametrize(("download", "program", "notices"), DOWNLOADS)
def test_a_download_holds_the_program_and_the_notices(
    download: str, program: str, notices: str
) -> None:
    is_for_windows = download.startswith("windows")
    archive, name, _ = DOWNLOADS[0 if is_for_windows else 3]
    assert member(download, program) == member(archive, name)
    assert member(download, program).startswith(b"MZ" if is_for_windows else b"\x7fELF")

    text = member(download, notices).decode()
    assert "\nregex " in text and "Permission is hereby granted" in text
    assert ("\nwinsafe " in text) == is_for_windows
    assert "web-ifc" not in text, "only the extension has it"
    assert "\nproptest " not in text, "only tests use it"


def test_the_extension_is_marked_for_windows_and_has_its_own_notices() -> None:
    files = contents("windows/*.vsix")
    assert b'TargetPlatform="win32-x64"' in files["extension.vsixmanifest"]
    assert "extension/dist/extension.js" in files
    assert "extension/dist/ids-lsp" not in files
    assert any("licences/vscode-languageclient/" in name for name in files)


@pytest.mark.parametrize("download", ["windows/*.vsix", "*.vsix"])
def test_the_extension_has_the_libraries_of_the_3d_view_with_their_notices(download: str) -> None:
    published = DIST.parent / "editors/vscode/node_modules/web-ifc"
    for name in ["web-ifc-api-node.js", "web-ifc-node.wasm"]:
        assert member(download, f"dist/web-ifc/{name}") == (published / name).read_bytes()
    assert b"Mozilla Public License" in member(download, "licences/web-ifc/LICENSE.md")
    assert b"source code is at https://" in member(download, "licences/web-ifc/NOTICE.txt")
    for library in ["three", "fflate"]:
        assert b"Permission is hereby granted" in member(download, f"licences/{library}/LICENSE")


def test_pip_takes_the_wheel_for_windows(tmp_path: Path) -> None:
    install = ["pip", "install", "--no-index", "--only-binary=:all:", "--platform=win_amd64"]
    subprocess.run([*install, f"--find-links={WINDOWS}", f"--target={tmp_path}", "ids-lsp"])
    assert (tmp_path / "bin/ids-lsp.exe").is_file()


def test_the_program_needs_only_the_libraries_of_windows(tmp_path: Path) -> None:
    program = tmp_path / "ids-lsp.exe"
    program.write_bytes(member("windows/*.zip", "ids-lsp.exe"))
    headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", program], text=True)
    needed = [name.lower() for name in re.findall(r"DLL Name: (\S+)", headers)]
    assert "kernel32.dll" in needed
    assert [name for name in needed if not OWN_LIBRARIES.fullmatch(name)] == []


@pytest.mark.parametrize("folder", [DIST, WINDOWS], ids=["linux", "windows"])
def test_the_checksums_cover_the_three_downloads(folder: Path) -> None:
    checked = subprocess.check_output(["sha256sum", "--check", "SHA256SUMS"], cwd=folder, text=True)
    assert checked.count(": OK") == 3
