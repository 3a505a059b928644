"""The 3D view in VS Code, read from the pixels on the screen."""

from base64 import b64encode
from math import isclose
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import quoteattr

from playwright.sync_api import Locator, expect
from support import SHARED, eventually
from vscode import VSCode

# The browser decodes its own screenshot, which saves us an image library.
COUNT_PIXELS = """async (png) => {
  const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const red = [];
  let [green, amber] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const [r, g, b] = data.subarray(at, at + 3);
    if (r > g + 50 && Math.abs(g - b) < 25) red.push(at / 4);
    else if (g > r + 25 && g > b + 15) green++;
    else if (r > g + 15 && g > b + 70) amber++;
  }
  const spot = red[red.length >> 1] ?? 0;
  return [red.length, green, amber, spot % image.width, Math.floor(spot / image.width)];
}"""


class Pixels(NamedTuple):
    red: int
    green: int
    amber: int
    # One of the red pixels.
    x: int
    y: int

    def resembles(self, other: "Pixels") -> bool:
        """Software rendering draws outlines a little differently each time, by up to 3%."""
        pairs = [(self.red, other.red), (self.green, other.green), (self.amber, other.amber)]
        return all(isclose(mine, theirs, rel_tol=0.1) for mine, theirs in pairs)


def corpus_model(name: str) -> Path:
    [model] = (SHARED / "corpus/ifc").glob(f"*/{name}")
    return model


def write_ids(path: Path, models: list[Path], *specifications: tuple[str, str, str]) -> Path:
    """Each specification is a name, a class, and a pattern for the Name of its elements."""
    links = "".join(f"<?ids-model href={quoteattr(str(model))}?>\n" for model in models)
    body = "".join(
        f"""    <specification name={quoteattr(name)} ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2">
      <applicability minOccurs="0" maxOccurs="unbounded">
        <entity><name><simpleValue>{entity}</simpleValue></name></entity>
      </applicability>
      <requirements>
        <attribute cardinality="required">
          <name><simpleValue>Name</simpleValue></name>
          <value>
            <xs:restriction base="xs:string">
              <xs:pattern value={quoteattr(pattern)}/>
            </xs:restriction>
          </value>
        </attribute>
      </requirements>
    </specification>
"""
        for name, entity, pattern in specifications
    )
    path.write_text(
        f"""<?xml version="1.0" encoding="UTF-8"?>
{links}<ids xmlns="http://standards.buildingsmart.org/IDS"
     xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <info><title>Names</title></info>
  <specifications>
{body}  </specifications>
</ids>
"""
    )
    return path


class View3d:
    def __init__(self, code: VSCode) -> None:
        self.code = code
        self.body = code.preview
        self.canvas = self.body.locator("canvas")
        self.title = self.body.get_by_role("heading", level=1)
        self.legend = self.body.get_by_role("list", name="Legend")
        self.notes = self.body.locator("#notes")
        self.progress = self.body.locator("#progress")
        self.message = self.body.locator("#message")
        self.details = self.body.get_by_role("complementary")
        self.lens = code.page.locator(".codelens-decoration a", has_text="Show in 3D").first

    def button(self, name: str) -> Locator:
        return self.body.get_by_role("button", name=name, exact=True)

    def is_drawn(self) -> None:
        expect(self.progress).to_have_attribute("data-state", "done")

    def pixels(self) -> Pixels:
        box = self.canvas.bounding_box()
        assert box
        png = b64encode(self.code.page.screenshot(clip=box)).decode()
        return Pixels(*self.code.page.evaluate(COUNT_PIXELS, png))

    def at_rest(self) -> Pixels:
        """The picture, once the camera has stopped."""
        seen = [self.pixels()]

        def is_still() -> bool:
            self.canvas.evaluate("() => new Promise(requestAnimationFrame)")
            seen.append(self.pixels())
            return seen[-1] == seen[-2]

        eventually(is_still)
        return seen[-1]

    def click_red(self) -> None:
        pixels = self.at_rest()
        assert pixels.red
        self.canvas.click(position={"x": pixels.x, "y": pixels.y})

    def point_at(self, text: str) -> None:
        """Goes back to the IDS, and selects this text in it."""
        self.code.page.get_by_role("tab", name=".ids").click()
        self.code.select(text)

    def go_to_line_of(self, ids: Path, specification: str) -> None:
        """Quicker than a search. The IDS must have the focus."""
        before, _ = ids.read_text().split(f'name="{specification}')
        self.code.press("Control+g")
        self.code.page.locator(".quick-input-box input").fill(f":{len(before.splitlines())}")
        self.code.pick("Go to line")

    def choose(self, name: str, label: str) -> None:
        self.body.get_by_label(name, exact=True).select_option(label=label)
