#!/usr/bin/env python3
"""Time the conversion of large workbooks, against openpyxl reading the same ones.

    pip install openpyxl xlsxwriter
    bench/spreadsheets.py target/release/ids-lsp WORK_FOLDER

Our time is the whole process: reading, the audit, and writing the IDS to disk. openpyxl's leaves
out Python's start and imports. The two take turns, and the medians count.
"""

import argparse
import random
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

import openpyxl
import xlsxwriter  # type: ignore[import-untyped]

RUNS = 7
SIZES = [5_000, 50_000]
ROWS_PER_SPECIFICATION = 10
CLASSES = ["Wall", "Door", "Window", "Slab", "Beam", "Column", "Roof", "Stair", "Covering", "Ramp"]

Row = list[str | float | None]


def requirements(count: int) -> Iterator[Row]:
    """Each has a specification, a class, a set, a property, a data type, a value and a unit."""
    chance = random.Random(1)
    for index in range(count):
        number, place = divmod(index, ROWS_PER_SPECIFICATION)
        name = CLASSES[number % len(CLASSES)]
        start: Row = [f"{name}s of package {number}", f"Ifc{name}"]
        own: Row = [f"Package_{number}", f"Item{index}"]
        ratings = "|".join(f"EI{30 * step}" for step in chance.sample(range(1, 9), 3))
        rests: list[Row] = [
            [f"Pset_{name}Common", "IsExternal", "IfcBoolean", None, None],
            [*own, "IfcLabel", ratings, None],
            [*own, "IfcLengthMeasure", chance.randrange(100, 9000), "mm"],
            [*own, "IfcText", None, None],
        ]
        yield start + rests[0 if place == 0 else 1 + place % 3]


def plain(count: int) -> Iterator[Row]:
    yield ["Specification", "Class", "Pset", "Property", "Data type", "Value", "Unit", "Required"]
    for row in requirements(count):
        yield [*row, "yes"]


def by_class(count: int) -> Iterator[Row]:
    """With no names, each class has one specification with a tenth of all requirements."""
    return islice((row[1:] for row in plain(2 * count) if row[3] != "IsExternal"), count + 1)


def ids4all(count: int) -> Iterator[Row]:
    headers = "SpecificationName A.Entity R.PropertySet R.Property R.PropertyDatatype"
    yield [*headers.split(), "R.PropertyValue", "R.Cardinality"]
    for row in requirements(count):
        yield [*row[:-1], "required"]


def one_each(count: int) -> Iterator[Row]:
    """The same template, with a specification for each row."""
    for index, row in enumerate(ids4all(count)):
        yield [f"Row {index}", *row[1:]] if index else row


def write(path: Path, rows: Iterator[Row]) -> Path:
    """xlsxwriter stores its texts in a shared table, as Excel does."""
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("Table")
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    return path


def convert(binary: Path, source: Path, output: Path) -> None:
    command = [binary, "convert", source, "--output", output, "--force"]
    subprocess.run([str(part) for part in command], check=True, capture_output=True)


def read(path: Path) -> None:
    for sheet in openpyxl.load_workbook(path):
        for _row in sheet.iter_rows(values_only=True):
            pass


def medians(*jobs: Callable[[], None]) -> list[float]:
    times: list[list[float]] = [[] for _ in jobs]
    for _run in range(RUNS):
        for job, taken in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken) for taken in times]


def report(binary: Path, layout: str, small: Path, large: Path) -> None:
    output = small.with_name("converted.ids")
    ours, theirs, ours_on_large = medians(
        lambda: convert(binary, small, output),
        lambda: read(small),
        lambda: convert(binary, large, output),
    )
    print(
        f"{layout}: 5,000 rows in {ours * 1000:.1f} ms, openpyxl {theirs * 1000:.0f} ms "
        f"({theirs / ours:.1f} times as fast); 50,000 rows in {ours_on_large * 1000:.0f} ms "
        f"({ours_on_large / ours:.1f} times as long)"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    binary, folder = arguments.binary.resolve(), arguments.folder
    folder.mkdir(parents=True, exist_ok=True)

    workbooks = {
        layout.__name__: [write(folder / f"{layout.__name__}-{n}.xlsx", layout(n)) for n in SIZES]
        for layout in (plain, by_class, ids4all, one_each)
    }
    workbooks["exported"] = [folder / f"exported-{count}.xlsx" for count in SIZES]
    for source, exported in zip(workbooks["plain"], workbooks["exported"], strict=True):
        convert(binary, source, exported)
    for layout, (small, large) in workbooks.items():
        report(binary, layout, small, large)


if __name__ == "__main__":
    main()
