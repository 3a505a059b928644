"""Helix's configuration. No registry has Helix, so a client that declares what Helix declares stands in for it."""

import json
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
    "workspace": {"applyEdit": True, "configuration": True, "workspaceEdit": {"documentChanges": True}},
    "textDocument": {
        "completion": {"completionItem": {"snippetSupport": True, "insertReplaceSupport": True}},
        "hover": {"contentFormat": ["markdown"]},
        "publishDiagnostics": {"versionSupport": True},
        "codeAction": {
            "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["", "quickfix", "refactor", "source"]}}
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
        """The first message, past or coming, that is wanted. The server's requests are granted meanwhile."""
        while not (found := next(filter(wanted, self.seen), None)):
            message = self.inbox.get(timeout=PATIENCE)
            self.seen.append(message)
            if "id" in message and "method" in message:
                answers = {"window/showDocument": {"success": True}, "workspace/applyEdit": {"applied": True}}
                self.send(id=message["id"], result=answers.get(message["method"]))
        return found

    def request(self, method: str, **params: Any) -> Any:
        self.last_id += 1
        self.send(id=self.last_id, method=method, params=params)
        return self.until(lambda message: message.get("id") == self.last_id and "method" not in message)["result"]

    def open(self, file: Path, **options: Any) -> Any:
        """Starts the session on this file, and returns the server's capabilities."""
        folders = [{"uri": file.parent.as_uri(), "name": file.parent.name}]
        answer = self.request("initialize", capabilities=CAPABILITIES, workspaceFolders=folders, **options)
        self.send(method="initialized", params={})
        document = {"uri": file.as_uri(), "languageId": LANGUAGE["name"], "version": 0, "text": file.read_text()}
        self.send(method="textDocument/didOpen", params={"textDocument": document})
        return answer["capabilities"]

    def diagnostic(self, code: str) -> Any:
        def matching(message: Any) -> list[Any]:
            published = message.get("method") == "textDocument/publishDiagnostics"
            return [each for each in message["params"]["diagnostics"] if each["code"] == code] if published else []

        return matching(self.until(matching))[0]


@pytest.fixture
def helix(server_on_path: None) -> Iterator[Client]:
    [name] = LANGUAGE["language-servers"]
    server = CONFIGURATION["language-server"][name]
    with subprocess.Popen([server["command"], *server["args"]], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as run:
        assert run.stdin and run.stdout
        yield Client(run.stdin, run.stdout)
        run.kill()


def test_highlighting_is_that_of_xml() -> None:
    assert "ids" in LANGUAGE["file-types"]
    assert (HELIX / "queries" / LANGUAGE["name"] / "highlights.scm").read_text() == "; inherits: xml\n"
    assert LANGUAGE["grammar"] == "xml"


def test_positions_count_bytes(helix: Client, project: Path) -> None:
    ids = project / "fire.ids"
    edit(ids, "<name><simpleValue>IFCWALL", "<name><!-- Wände 🧱 --><simpleValue>IFCWAL")
    assert helix.open(ids)["positionEncoding"] == "utf-8"
    start = ids.read_bytes().splitlines()[10].index(b"IFCWAL")
    span = {"start": {"line": 10, "character": start}, "end": {"line": 10, "character": start + 6}}
    assert helix.diagnostic("unknown-class")["range"] == span

    answer = helix.request("textDocument/completion", textDocument={"uri": ids.as_uri()}, position=span["end"])
    [wall] = [item["textEdit"] for item in answer["items"] if item["label"] == "IFCWALL"]
    assert wall.get("range", wall.get("replace")) == span


def test_what_a_lens_offers_is_a_code_action(helix: Client, project: Path) -> None:
    ids = project / "fire.ids"
    edit(ids, '<?ids-model href="house.ifc"?>\n', "")
    helix.open(ids, initializationOptions={"ids-lsp": {"models": ["house.ifc"]}})
    helix.diagnostic("requirement-failed")

    # Helix always has a selection: here the line that a lens would stand above.
    line = {"start": {"line": 6, "character": 0}, "end": {"line": 7, "character": 0}}
    actions = helix.request(
        "textDocument/codeAction", textDocument={"uri": ids.as_uri()}, range=line, context={"diagnostics": []}
    )
    commands = [action["command"] for action in actions if "command" in action]
    [show] = [command for command in commands if command["command"] == "ids-lsp.showResults"]
    helix.request("workspace/executeCommand", command=show["command"], arguments=show["arguments"])
    page = helix.until(lambda message: message.get("method") == "window/showDocument")["params"]["uri"]
    assert "Garden wall" in Path(unquote(urlparse(page).path)).read_text()
