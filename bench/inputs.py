"""The models and IDS files of the benchmarks. Each is made when it is first needed."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import walls
from specifications import document

TYPICAL = "ifc/i-savelev+ifc_checker/*.ifc"
DENSE = "ifc/ThatOpen+engine_web-ifc/*.ifc"
CATALOGUE = "ids/BIM-Tools+*/basis_bouwproducten_oene.ids"


class Inputs:
    """The shared folder has the real files, and the tools that grow them."""

    def __init__(self, shared: Path, work: Path) -> None:
        self.shared, self.work = shared, work.resolve()
        self.delivery = shared / "bench/delivery.ids"
        work.mkdir(parents=True, exist_ok=True)

    def typical(self, megabytes: int = 100) -> Path:
        name = f"typical-varied-{megabytes}.ifc"
        return self.grow("scale_model.py", TYPICAL, megabytes, name, "--varied")

    def dense(self) -> Path:
        return self.grow("scale_model.py", DENSE, 100, "dense-varied.ifc", "--varied")

    def large_ids(self) -> Path:
        return self.grow("scale_ids.py", CATALOGUE, 3790, "large.ids")

    def walls(self) -> Path:
        path = self.work / "walls.ifc"
        if not path.exists():
            walls.write_model(path)
        return path

    def ids(self, name: str, specifications: Iterator[str]) -> Path:
        path = self.work / f"{name}.ids"
        path.write_text(document(specifications), encoding="utf-8")
        return path

    def copies(self, model: Path, count: int) -> Path:
        """A folder of hard links, which the program reads as so many different files."""
        folder = self.work / f"{count}-{model.stem}"
        if not folder.exists():
            folder.mkdir()
            for number in range(count):
                os.link(model, folder / f"{number:02}.ifc")
        return folder

    def grow(self, tool: str, source: str, size: int, name: str, *options: str) -> Path:
        path = self.work / name
        if not path.exists():
            found = next((self.shared / "corpus").glob(source))
            script = self.shared / "bench" / tool
            subprocess.run([sys.executable, script, found, str(size), path, *options], check=True)
        return path
