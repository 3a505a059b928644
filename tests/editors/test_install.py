"""Each way to install, outside the checkout.

What is installed must check the example as our own build does.
"""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, SERVER, built, check, edit, verdicts


@pytest.fixture(autouse=True)
def cheap_builds(tmp_path_factory: pytest.TempPathFactory, monkeypatch: pytest.MonkeyPatch) -> None:
    """The installs that compile do so unoptimised, and reuse the dependencies of our own build."""
    monkeypatch.setenv("CARGO_BUILD_BUILD_DIR", str(SERVER.parents[1]))
    monkeypatch.setenv("CARGO_TARGET_DIR", str(tmp_path_factory.getbasetemp() / "target"))
    monkeypatch.setenv("CARGO_PROFILE_DEV_DEBUG", "false")
    monkeypatch.setenv("MATURIN_PEP517_ARGS", "--profile dev")


def run(*command: str | Path, cwd: Path) -> None:
    subprocess.run(command, cwd=cwd, check=True)


def assert_checks_the_example(program: Path, folder: Path) -> None:
    example = Path(shutil.copytree(ROOT / "examples", folder / "examples")) / "office.ids"
    report = check(example, program=program)
    assert report["diagnostics"] == []
    assert {status for _, status, _, _ in verdicts(report)} == {"pass", "fail"}
    assert verdicts(report) == verdicts(check(example))


def test_cargo_install_from_git(tmp_path: Path) -> None:
    run(
        "cargo",
        "install",
        "--locked",
        "--debug",
        "--root",
        tmp_path,
        "--git",
        ROOT.as_uri(),
        "ids-lsp",
        cwd=tmp_path,
    )
    assert_checks_the_example(tmp_path / "bin/ids-lsp", tmp_path)


def test_the_github_action_installs_its_own_version(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    outputs = tmp_path / "outputs"
    monkeypatch.setenv("GITHUB_ACTION_PATH", str(ROOT))
    monkeypatch.setenv("GITHUB_OUTPUT", str(outputs))
    monkeypatch.setenv("RUNNER_TEMP", str(tmp_path))
    # The script builds for release, which `.ci/run package` has done already.
    monkeypatch.setenv("CARGO_TARGET_DIR", str(SERVER.parents[1]))
    run("bash", ROOT / "packaging/action/install.sh", cwd=tmp_path)
    assert_checks_the_example(Path(outputs.read_text().strip().removeprefix("program=")), tmp_path)


def test_pip_install_of_the_wheel(tmp_path: Path) -> None:
    run(sys.executable, "-m", "venv", "venv", cwd=tmp_path)
    run(tmp_path / "venv/bin/pip", "install", "--no-index", built("*.whl"), cwd=tmp_path)
    assert_checks_the_example(tmp_path / "venv/bin/ids-lsp", tmp_path)


def test_pre_commit_hooks(project: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "pre-commit"))
    revision = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=ROOT, text=True).strip()
    (project / ".pre-commit-config.yaml").write_text(
        f"repos: [{{repo: '{ROOT.as_uri()}', rev: '{revision}', "
        "hooks: [{id: ids-check}, {id: ids-fmt}]}]"
    )
    run("git", "init", "--quiet", cwd=project)
    run("git", "add", ".", cwd=project)

    def hook(name: str) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, "-m", "pre_commit", "run", name, "--all-files"]
        return subprocess.run(command, cwd=project, capture_output=True, text=True, check=False)

    ids = project / "fire.ids"
    clean = hook("ids-check")
    assert clean.returncode == 0, clean.stdout
    edit(ids, "IFCWALL", "IFCWAL")
    faulty = hook("ids-check")
    assert faulty.returncode == 1
    assert "unknown-class" in faulty.stdout

    edit(ids, "\n  <info>", "<info>")
    assert hook("ids-fmt").returncode == 1
    assert "\n  <info>" in ids.read_text()
    assert hook("ids-fmt").returncode == 0
