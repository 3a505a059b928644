"""The GitHub Action's check, run with the script and the variables that action.yml gives it."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("IDS_LSP", ROOT / "target/release/ids-lsp")).resolve()
ACTION = yaml.safe_load((ROOT / "action.yml").read_text("utf-8"))


@dataclass
class Step:
    code: int
    annotations: list[str]
    summary: str


@pytest.fixture
def repository(tmp_path: Path) -> Path:
    """The example in a folder with a space, and a copy of its model."""
    example = shutil.copytree(ROOT / "examples", tmp_path / "repository/fire safety")
    shutil.copy(example / "office.ifc", example.parent / "copy.ifc")
    return example.parent


def run_action(repository: Path, **given: str) -> Step:
    inputs = {name: declared["default"] for name, declared in ACTION["inputs"].items()}
    inputs |= {name.replace("_", "-"): value for name, value in given.items()}
    inputs["program"] = str(PROGRAM)

    step = ACTION["runs"]["steps"][-1]
    summary = repository.parent / "summary.md"
    summary.write_text("Earlier\n")
    environment = os.environ | {
        "GITHUB_ACTION_PATH": str(ROOT),
        "GITHUB_STEP_SUMMARY": str(summary),
        "RUNNER_TEMP": str(repository.parent),
    }
    for variable, expression in step["env"].items():
        [name] = re.findall(r"inputs\.([\w-]+)", expression)
        environment[variable] = inputs[name]

    command = ["bash", "-c", step["run"]]
    done = subprocess.run(command, cwd=repository, env=environment, capture_output=True, text=True)
    return Step(done.returncode, done.stdout.splitlines(), summary.read_text("utf-8"))


def test_a_failure_fails_the_step_with_an_annotation_and_a_summary(repository: Path) -> None:
    step = run_action(repository)
    assert step.code == 1
    [annotation, of_unchecked] = step.annotations
    assert of_unchecked.startswith("::notice file=fire safety/office.ids,")
    assert annotation.startswith("::error file=fire safety/office.ids,line=33,")
    assert step.summary.startswith("Earlier\n")
    assert "External walls have a fire rating" in step.summary


def test_each_line_of_an_input_is_one_path(repository: Path) -> None:
    models = "  copy.ifc\r\n\nfire safety/*.ifc\n"
    step = run_action(repository, paths="fire safety\n", models=models)
    assert sum(annotation.startswith("::error") for annotation in step.annotations) == 2
    assert "copy" in step.summary


@pytest.mark.parametrize(("deny_warnings", "code"), [("false", 0), ("true", 1), ("yes", 2)])
def test_a_warning_fails_the_step_on_request(
    repository: Path, deny_warnings: str, code: int
) -> None:
    ids = repository / "fire safety/office.ids"
    unlinked = ids.read_text().replace('<?ids-model href="office.ifc"?>', "")
    ids.write_text(unlinked.replace('"EI90"', '"EI90 "'))
    assert run_action(repository, deny_warnings=deny_warnings).code == code


@pytest.mark.parametrize("path", ["--no-model", "$(touch made)", "absent.ids"])
def test_an_input_is_only_ever_a_path(repository: Path, path: str) -> None:
    step = run_action(repository, paths=f"fire safety\n{path}")
    assert step.code == 2
    assert "there is no such file" in step.summary
    assert not (repository / "made").exists()
