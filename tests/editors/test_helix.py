"""Helix's configuration.

No registry has Helix, so a client that declares what Helix declares stands in for it.
"""

import json
import re
import subprocess
import threading
import tomllib
from collections.abc import Callable, Iterator
from pathlib import Path
from queue import Queue
from typing import IO, Any
from urllib.parse import unquote, urlparse

import pytest
from support import PATIENCE, ROOT, edit

HELIX = ROOT / "editors/helix"
CONFIGURATION = tomllib.loads((HELIX / "languages.toml").read_text())
[LANGUAGE] = CONFIGURATION["language"]
# UTF-8 positions first, no code lens, no formatting as you type.
CAPABILITIES = {
    "general": {"positionEncodings": ["utf-8", "utf-32", "utf-16"]},
    "window": {"workDoneProgress": True, "showDocument": {"support": True}},
    "workspace": {
        "applyEdit": True,
        "configuration": True,
        "workspaceEdit": {"documentChanges": True},
    },
    "textDocument": {
        "completion": {"completionItem": {"snippetSupport": True, "insertReplaceSupport": True}},
        "hover": {"contentFormat": ["markdown"]},
        "publishDiagnostics": {"versionSupport": True},
        "codeAction": {
            "codeActionLiteralSupport": {
                "codeActionKind": {"valueSet": ["", "quickfix", "refactor", "source"]}
            }
        },
    },
}


class Client:
    def __init__(self, requests: IO[bytes], replies: IO[bytes]) -> None:
        self.requests = requests
        self.inbox: Queue[Any] = Queue()
        self.seen: list[Any] = []
        self.last_id = 0
        threading.Thread(target=self.listen, args=[replies], daemon=True).start()

    def listen(self, replies: IO[bytes]) -> None:
        while header := replies.readline():
            while replies.readline().strip():
                pass
            self.inbox.put(json.loads(replies.read(int(header.split(b":")[1]))))

    def send(self, **message: Any) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.requests.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.requests.flush()

    def until(self, wanted: Callable[[Any], Any]) -> Any:
        """The first wanted message, past or coming. Meanwhile the server's requests are granted."""
        while not (found := next(filter(wanted, self.seen), None)):
            message = self.inbox.get(timeout=PATIENCE)
            self.seen.append(message)
            if "id" in message and "method" in message:
                answers = {
                    "window/showDocument": {"success": True},
                    "workspace/applyEdit": {"applied": True},
                }
                self.send(id=message["id"], result=answers.get(message["method"]))
        return found

    def request(self, method: str, **params: Any) -> Any:
        self.last_id += 1
        self.send(id=self.last_id, method=method, params=params)
        return self.until(
            lambda message: message.get("id") == self.last_id and "method" not in message
        )["result"]

    def open(self, file: Path, **options: Any) -> Any:
        """Starts the session on this file, and returns the server's capabilities."""
        folders = [{"uri": file.parent.as_uri(), "name": file.parent.name}]
        options["clientInfo"] = {"name": "helix"}
        answer = self.request(
            "initialize", capabilities=CAPABILITIES, workspaceFolders=folders, **options
        )
        self.send(method="initialized", params={})
        document = {
            "uri": file.as_uri(),
            "languageId": LANGUAGE["name"],
            "version": 0,
            "text": file.read_text(),
        }
        self.send(method="textDocument/didOpen", params={"textDocument": document})
        return answer["capabilities"]

    def diagnostic(self, code: str) -> Any:
        def matching(message: Any) -> list[Any]:
            published = message.get("method") == "textDocument/publishDiagnostics"
            if not published:
                return []
            diagnostics = message["params"]["diagnostics"]
            return [diagnostic for diagnostic in diagnostics if diagnostic["code"] == code]

        return matching(self.until(matching))[0]


def edited(text: bytes, edits: list[Any]) -> bytes:
    def offset(position: dict[str, int]) -> int:
        return (
            sum(map(len, text.splitlines(keepends=True)[: position["line"]]))
            + position["character"]
        )

    changes = [
        (offset(edit["range"]["start"]), offset(edit["range"]["end"]), edit["newText"])
        for edit in edits
    ]
    for start, end, written in sorted(changes, reverse=True):
        text = text[:start] + written.encode() + text[end:]
    return text


def accepted(text: str, item: Any) -> str:
    """Helix writes the item first, and then places its other edits in the new text."""
    written = item["textEdit"]["newText"]
    if item.get("insertTextFormat") == 2:
        written = re.sub(r"\\([$}\\])|\$\{\d+\}|\$\d+", lambda found: found[1] or "", written)
        line = text.splitlines()[item["textEdit"]["range"]["start"]["line"]]
        written = written.replace("\n", "\n" + line.removesuffix(line.lstrip()))
    with_item = edited(text.encode(), [{**item["textEdit"], "newText": written}])
    return edited(with_item, item.get("additionalTextEdits", [])).decode()


@pytest.fixture
def helix(server_on_path: None) -> Iterator[Client]:
    [name] = LANGUAGE["language-servers"]
    server = CONFIGURATION["language-server"][name]
    with subprocess.Popen(
        [server["command"], *server["args"]], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as run:
        assert run.stdin and run.stdout
        yield Client(run.stdin, run.stdout)
        run.kill()


def test_highlighting_is_that_of_xml() -> None:
    assert "ids" in LANGUAGE["file-types"]
    assert (
        HELIX / "queries" / LANGUAGE["name"] / "highlights.scm"
    ).read_text() == "; inherits: xml\n"
    assert LANGUAGE["grammar"] == "xml"


def test_positions_count_bytes(helix: Client, project: Path) -> None:
    ids = project / "fire.ids"
    edit(ids, "<name><simpleValue>IFCWALL", "<name><!-- Wände 🧱 --><simpleValue>IFCWAL")
    assert helix.open(ids)["positionEncoding"] == "utf-8"
    start = ids.read_bytes().splitlines()[10].index(b"IFCWAL")
    span = {"start": {"line": 10, "character": start}, "end": {"line": 10, "character": start + 6}}
    assert helix.diagnostic("unknown-class")["range"] == span

    answer = helix.request(
        "textDocument/completion", textDocument={"uri": ids.as_uri()}, position=span["end"]
    )
    [wall] = [item["textEdit"] for item in answer["items"] if item["label"] == "IFCWALL"]
    assert wall.get("range", wall.get("replace")) == span


MATERIAL = (
    "<material>\n  <value>\n    <simpleValue></simpleValue>\n  </value>\n</material>".replace(
        "\n", "\n        "
    )
)
NAMED = (
    "<property{}><propertySet><simpleValue>{}</simpleValue></propertySet>"
    "<baseName><simpleValue>{}</simpleValue>"
)


@pytest.mark.parametrize(
    ("old", "typing", "label", "new"),
    [
        ("<entity>", "mat‸\n        <entity>", "material", f"{MATERIAL}\n        <entity>"),
        ("<title>Fire safety</title>", "<ver‸>$1 ü}</ver>", "version", "<version>$1 ü}</version>"),
        ("IFCWALL", "IFCSL‸WALL", "IFCSLAB", "IFCSLAB"),
        (
            "</requirements>",
            NAMED.format("", "", "Load‸") + "</baseName></property></requirements>",
            "LoadBearing",
            NAMED.format(' dataType="IFCBOOLEAN"', "Pset_WallCommon", "LoadBearing")
            + "</baseName></property></requirements>",
        ),
    ],
)
def test_an_item_writes_what_it_shows(
    helix: Client, project: Path, old: str, typing: str, label: str, new: str
) -> None:
    ids = project / "fire.ids"
    original = ids.read_text()
    before, after = original.replace(old, typing).split("‸")
    ids.write_text(before + after)
    helix.open(ids)
    cursor = {"line": before.count("\n"), "character": len(before.split("\n")[-1].encode())}
    items = helix.request(
        "textDocument/completion", textDocument={"uri": ids.as_uri()}, position=cursor
    )["items"]
    [item] = [item for item in items if item["label"] == label]
    assert accepted(before + after, item) == original.replace(old, new)


def test_what_a_lens_offers_is_a_code_action(helix: Client, project: Path) -> None:
    ids = project / "fire.ids"
    edit(ids, '<?ids-model href="house.ifc"?>\n', "")
    helix.open(ids, initializationOptions={"ids-lsp": {"models": ["house.ifc"]}})
    helix.diagnostic("requirement-failed")

    # Helix always has a selection: here the line that a lens would stand above.
    line = {"start": {"line": 6, "character": 0}, "end": {"line": 7, "character": 0}}
    actions = helix.request(
        "textDocument/codeAction",
        textDocument={"uri": ids.as_uri()},
        range=line,
        context={"diagnostics": []},
    )
    commands = [action["command"] for action in actions if "command" in action]
    [show] = [command for command in commands if command["command"] == "ids-lsp.showResults"]
    helix.request("workspace/executeCommand", command=show["command"], arguments=show["arguments"])
    page = helix.until(lambda message: message.get("method") == "window/showDocument")["params"][
        "uri"
    ]
    assert "Garden wall" in Path(unquote(urlparse(page).path)).read_text()
