"""Follows docs/tutorial.md as a reader does, in a fresh copy of the examples.

In a `console` block, each command must print the lines under it. Its exit code must be the one
that `echo $LASTEXITCODE` shows next, or 0 if the page shows none. A `diff` block is an edit that
the reader makes by hand.
"""

import os
import re
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("IDS_LSP", ROOT / "target/debug/ids-lsp")).resolve()
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
PROMPT = re.compile(r"^PS> ", re.MULTILINE)


@dataclass
class Command:
    line: str
    output: str
    exit_code: int = 0


def commands_in(block: str) -> list[Command]:
    before_first_prompt, *entries = PROMPT.split(block)
    assert entries and not before_first_prompt, f"this block starts with no prompt:\n{block}"
    commands: list[Command] = []
    for entry in entries:
        line, _, output = entry.partition("\n")
        if line == "echo $LASTEXITCODE":
            commands[-1].exit_code = int(output)
        else:
            commands.append(Command(line, output))
    return commands


def run(line: str, folder: Path) -> subprocess.CompletedProcess[str]:
    """Standard output and standard error come together, as in a terminal."""
    program, *arguments = shlex.split(line)
    assert program == "ids-lsp", f"this test cannot run `{line}`"
    return subprocess.run(
        [BINARY, *arguments],
        cwd=folder,
        env={**os.environ, "NO_COLOR": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )


def check_command(command: Command, folder: Path) -> None:
    done = run(command.line, folder)
    assert done.stdout == command.output, command.line
    assert done.returncode == command.exit_code, command.line
    for written in re.findall(r"--output (\S+)", command.line):
        assert (folder / written).stat().st_size > 0, command.line


def apply_edit(block: str, folder: Path) -> None:
    """The block names a file after `--- `, and then has pairs of an old line and a new one.

    With `+++ ` before its name, the file is new, and the block has only new lines.
    """
    header, *lines = block.splitlines()
    if header.startswith("+++ "):
        text = "".join(f"{line[1:]}\n" for line in lines)
        (folder / header.removeprefix("+++ ")).write_text(text, "utf-8")
        return
    path = folder / header.removeprefix("--- ")
    text = path.read_text("utf-8")
    for old, new in zip(lines[::2], lines[1::2], strict=True):
        assert text.count(old[1:]) == 1, f"{path.name} must have {old[1:]} once"
        text = text.replace(old[1:], new[1:])
    path.write_text(text, "utf-8")


def follow(page: str, folder: Path) -> None:
    shutil.copytree(ROOT / "examples", folder)
    commands_run = 0
    for language, block in BLOCK.findall(page):
        if language == "diff":
            apply_edit(block, folder)
            continue
        assert language == "console", f"this block would not be tested:\n{block}"
        for command in commands_in(block):
            check_command(command, folder)
            commands_run += 1
    assert commands_run > 0, "the page has no commands"


def test_the_tutorial_does_what_it_shows(tmp_path: Path) -> None:
    follow((ROOT / "docs/tutorial.md").read_text("utf-8"), tmp_path / "tutorial")


AUDIT = "PS> ids-lsp check office.ids --no-model\n"
CLEAN = "Checked 1 IDS file, and no model: no problems.\n"


@pytest.mark.parametrize(
    ("page", "complaint"),
    [
        ("Only prose.", "no commands"),
        (f"```console\n{AUDIT}Other words.\n```", "Other words"),
        (f"```console\n{AUDIT}{CLEAN}PS> echo $LASTEXITCODE\n1\n```", "0 == 1"),
        (f"```sh\n{AUDIT}```", "would not be tested"),
    ],
)
def test_a_wrong_page_fails(page: str, complaint: str, tmp_path: Path) -> None:
    with pytest.raises(AssertionError, match=complaint):
        follow(page, tmp_path / "tutorial")


def test_the_readme_quotes_the_example_s_real_failure() -> None:
    blocks = BLOCK.findall((ROOT / "README.md").read_text("utf-8"))
    [quoted] = [block for language, block in blocks if language == "text"]
    output = run("ids-lsp check examples", ROOT).stdout
    assert quoted.strip()
    assert [line for line in quoted.splitlines() if line not in output] == []
