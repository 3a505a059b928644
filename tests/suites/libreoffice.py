"""Has LibreOffice open spreadsheets and save them again, as a user would."""

import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

# LibreOffice silently ignores the files of a command line after about 250.
BATCH = 200

# One for all tests, as LibreOffice takes seconds to fill a new one.
PROFILE = TemporaryDirectory()


def resave(files: list[Path], ending: str, folder: Path) -> list[Path]:
    """The new files lie in the folder, under their old names with the new ending."""
    profile = f"-env:UserInstallation={Path(PROFILE.name).as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", str(folder)]
    for start in range(0, len(files), BATCH):
        batch = [str(file) for file in files[start : start + BATCH]]
        subprocess.run(command + batch, check=True, capture_output=True, timeout=600)
    saved = [folder / f"{file.stem}.{ending.partition(':')[0]}" for file in files]
    assert all(file.is_file() for file in saved)
    return saved
