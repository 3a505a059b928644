#!/usr/bin/env python3
"""Time the 3D view in real VS Code: the first failure on screen, against meshing the whole model.

    bash .ci/run package
    source .ci/tools.sh; use_python; use_code_server
    bench/first_failure.py ../shared/bench/delivery.ids WORK_FOLDER/typical.ifc

It drives VS Code with the helpers of tests/editors. bench/run.py makes typical.ifc.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path
from typing import Any

from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
PATIENCE_SECONDS = 900
ALL_TRIANGLES = 10**9
# A new window is still busy with starting its other extensions.
SETTLING_MS = 10_000

WEB_IFC_ALONE = """
const api = new (require("web-ifc").IfcAPI)();
api.Init(undefined, true).then(() => {
  const model = api.OpenModel(require("node:fs").readFileSync(process.argv[1]));
  api.StreamAllMeshes(model, () => {});
});
"""


def time_view(code: Any, ids: Path) -> tuple[float, float]:
    """The seconds from the command to the first red pixel, and to the last shape."""
    view = import_module("view3d").View3d(code)
    code.open(ids)
    expect(code.status).to_contain_text("pass")
    expect(code.status.locator(".codicon-sync")).to_have_count(0)
    code.page.wait_for_timeout(SETTLING_MS)
    code.press("F1")
    code.page.locator(".quick-input-box input").fill(">IDS: Show in 3D")
    expect(code.page.locator(".quick-input-list")).to_contain_text("IDS: Show in 3D")

    start = time.perf_counter()
    code.press("Enter")
    # Screenshots would slow the mesher, so they begin when the page has a failure to draw.
    view.body.locator('canvas[aria-label]:not([aria-label$=" 0 failing"])').wait_for()
    import_module("support").eventually(lambda: view.pixels().red)
    first = time.perf_counter() - start
    view.is_drawn()
    whole = time.perf_counter() - start
    print(view.canvas.get_attribute("aria-label"))
    return first, whole


def time_vscode(ids: Path, model: Path, folder: Path) -> tuple[float, float]:
    support, vscode = import_module("support"), import_module("vscode")
    project = folder / "project"
    (project / ".vscode").mkdir(parents=True)
    settings = {"ids-lsp.models": [str(model)], "ids-lsp.triangleBudget": ALL_TRIANGLES}
    (project / ".vscode/settings.json").write_text(json.dumps(settings))
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=support.OFFLINE + support.WEBGL
        ) as browser,
        vscode.code_server(folder / "home", "--disable-workspace-trust") as host,
        vscode.window(browser, host, folder) as code,
    ):
        return time_view(code, Path(shutil.copy(ids, project)))


def time_web_ifc(model: Path) -> float:
    start = time.perf_counter()
    subprocess.run(["node", "-e", WEB_IFC_ALONE, model], cwd=ROOT / "editors/vscode", check=True)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ids", type=Path)
    parser.add_argument("model", type=Path)
    arguments = parser.parse_args()
    model = arguments.model.resolve()
    sys.path.append(str(ROOT / "tests/editors"))
    os.environ["IDS_PATIENCE"] = str(PATIENCE_SECONDS)

    with tempfile.TemporaryDirectory() as folder:
        first, whole = time_vscode(arguments.ids, model, Path(folder))
    alone = time_web_ifc(model)
    print(f"The first failure on screen: {first:.1f} s")
    print(f"Every shape in the view: {whole:.1f} s (ratio {first / whole:.2f})")
    print(f"web-ifc alone, drawing nothing: {alone:.1f} s (ratio {first / alone:.2f})")


if __name__ == "__main__":
    main()
