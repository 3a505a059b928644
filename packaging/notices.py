"""Checks the licences of the libraries that we ship, and gathers their notices.

python packaging/notices.py    checks the libraries of every platform
"""

import json
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from license_expression import AND, OR, Licensing

ROOT = Path(__file__).resolve().parents[1]

# MPL-2.0 is allowed only because we change no library.
ALLOWED = {
    "0BSD",
    "Apache-2.0",
    "Apache-2.0 WITH LLVM-exception",
    "BlueOak-1.0.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "CC0-1.0",
    "ISC",
    "MIT",
    "MIT-0",
    "MPL-2.0",
    "Unicode-3.0",
    "Unicode-DFS-2016",
    "Unlicense",
    "Zlib",
}
NOTICE_FILE = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
MINGW_NOTICE = Path("/usr/share/doc/mingw-w64-common/copyright")

INTRODUCTION = """\
ids-lsp contains the libraries below, and the Rust standard library, which is
Copyright The Rust Project Contributors and licensed under MIT OR Apache-2.0.
"""


@dataclass(frozen=True)
class Library:
    name: str
    licence: str | None
    folder: Path
    origin: str = ""


def is_allowed(licence: str | None) -> bool:
    """Whether an SPDX expression leaves us a choice of allowed licences. Old crates write `/`."""

    def holds(term: Any) -> bool:
        if isinstance(term, OR):
            return any(holds(choice) for choice in term.args)
        if isinstance(term, AND):
            return all(holds(part) for part in term.args)
        return str(term) in ALLOWED

    return licence is not None and holds(Licensing().parse(licence.replace("/", " OR ")))


def crates(target: str | None) -> list[Library]:
    """The crates that the program is made of, for one target or for all."""
    command = [os.environ.get("CARGO", "cargo"), "metadata", "--format-version=1", "--locked"]
    if target:
        command.append(f"--filter-platform={target}")
    metadata = json.loads(subprocess.check_output(command, cwd=ROOT))
    packages = {package["id"]: package for package in metadata["packages"]}
    needs = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}

    reached = set()
    waiting = [key for key, package in packages.items() if package["name"] == "ids-lsp"]
    while waiting:
        key = waiting.pop()
        if key not in reached:
            reached.add(key)
            waiting += [need["pkg"] for need in needs[key] if is_shipped(need)]

    outside = reached - set(metadata["workspace_members"])
    return sorted((crate(packages[key]) for key in outside), key=lambda library: library.name)


def is_shipped(dependency: Any) -> bool:
    """Those for tests and for build scripts are of another kind."""
    return any(use["kind"] is None for use in dependency["dep_kinds"])


def crate(package: Any) -> Library:
    return Library(
        name=f"{package['name']} {package['version']}",
        licence=package["license"],
        folder=Path(package["manifest_path"]).parent,
        origin=", ".join(filter(None, [*package["authors"], package["repository"]])),
    )


def node_modules() -> list[Library]:
    """The libraries of the VS Code extension. Its own build puts their notices into it."""
    extension = ROOT / "editors/vscode"
    locked = json.loads((extension / "package-lock.json").read_text("utf-8"))["packages"]
    return [
        Library(path, package.get("license"), extension / path)
        for path, package in locked.items()
        if path and not package.get("dev")
    ]


def check(libraries: list[Library]) -> None:
    refused = [library for library in libraries if not is_allowed(library.licence)]
    if refused:
        named = "".join(f"\n  {library.name}: {library.licence}" for library in refused)
        sys.exit(f"error: these libraries have no licence that we allow:{named}")


def section(title: str, texts: list[str]) -> str:
    return "\n\n".join([f"{'=' * 79}\n{title}", *texts]) + "\n"


def notice(library: Library) -> str:
    paths = sorted(path for path in library.folder.iterdir() if NOTICE_FILE.match(path.name))
    files = [file for path in paths for file in [path, *sorted(path.glob("*"))] if file.is_file()]
    texts = [file.read_text("utf-8", errors="replace").strip() for file in files]
    return section(f"{library.name} ({library.licence})\n{library.origin}", texts)


def notices(target: str) -> str:
    """The notices that go with the program for a target."""
    libraries = crates(target)
    check(libraries + node_modules())
    sections = [notice(library) for library in libraries]
    if target.endswith("windows-gnu"):
        texts = [MINGW_NOTICE.read_text("utf-8")] if MINGW_NOTICE.exists() else []
        sections.append(section("The MinGW-w64 runtime\nhttps://www.mingw-w64.org", texts))
    return "\n".join([INTRODUCTION, *sections])


if __name__ == "__main__":
    everything = crates(None) + node_modules()
    check(everything)
    print(f"The licences of all {len(everything)} libraries are allowed.")
