"""Writes SHA256SUMS for the downloads in a folder, in the form that `sha256sum --check` reads.

python packaging/checksums.py FOLDER
"""

import hashlib
import sys
from pathlib import Path

NAME = "SHA256SUMS"


def write_checksums(folder: Path) -> None:
    downloads = sorted(path for path in folder.iterdir() if path.is_file() and path.name != NAME)
    lines = [
        f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in downloads
    ]
    (folder / NAME).write_text("".join(lines), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    write_checksums(Path(sys.argv[1]))
