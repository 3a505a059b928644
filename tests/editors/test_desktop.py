"""How the extension opens a report, with stand-ins for VS Code, the platform and Explorer."""

import os
import subprocess
from pathlib import Path

import pytest
from support import ROOT, eventually

REPORT = r"C:\Users\Müller\a, b & c.html"

OPEN_REPORT = """
const [platform, fsPath] = process.argv.slice(1);
Object.defineProperty(process, "platform", { value: platform });
require("./desktop.js").openOnDesktop({ fsPath });
"""
VSCODE = """
exports.env = { openExternal: (uri) => require("fs").writeFileSync("opened", `URI ${uri.fsPath}`) };
"""
EXPLORER = '#!/bin/sh\nprintf "Explorer %s" "$1" >opened\n'


@pytest.mark.parametrize(
    ("platform", "opened"), [("win32", f'Explorer "{REPORT}"'), ("linux", f"URI {REPORT}")]
)
def test_a_report_opens_as_the_platform_needs(platform: str, opened: str, tmp_path: Path) -> None:
    extension = ROOT / "editors/vscode"
    esbuild, source = extension / "node_modules/.bin/esbuild", extension / "src/desktop.ts"
    subprocess.run([esbuild, "--format=cjs", f"--outdir={tmp_path}", source], check=True)
    (tmp_path / "node_modules").mkdir()
    (tmp_path / "node_modules/vscode.js").write_text(VSCODE)
    (tmp_path / "explorer.exe").write_text(EXPLORER)
    (tmp_path / "explorer.exe").chmod(0o755)

    environment = os.environ | {"SystemRoot": str(tmp_path)}
    command = ["node", "--eval", OPEN_REPORT, platform, REPORT]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)
    record = tmp_path / "opened"
    assert eventually(lambda: record.exists() and record.read_text("utf-8")) == opened
