// Closing tags as you type.
// The server says what to insert; only the editor can keep the cursor before it.
import { setTimeout } from "node:timers/promises";

import { SnippetString, type TextDocumentChangeEvent, window, workspace } from "vscode";
import { DocumentOnTypeFormattingRequest } from "vscode-languageclient/node";

import type { Server } from "./server";

export async function closeTag(server: Server, event: TextDocumentChangeEvent): Promise<void> {
  const { document, contentChanges, reason } = event;
  const [change] = contentChanges;
  const client = server.running;
  const editor = window.activeTextEditor;
  const typed =
    reason === undefined &&
    contentChanges.length === 1 &&
    (change?.text === ">" || change?.text === "/");
  if (!typed || !client || document.languageId !== "ids" || editor?.document !== document) return;
  if (!workspace.getConfiguration("ids-lsp").get("closeTags")) return;

  const { version } = document;
  const cursor = change.range.start.translate(0, 1);
  // The language client hears of this change too, and must send it first.
  await setTimeout();
  const edits = await client.sendRequest(DocumentOnTypeFormattingRequest.type, {
    ...client.code2ProtocolConverter.asTextDocumentPositionParams(document, cursor),
    ch: change.text,
    options: {
      tabSize: Number(editor.options.tabSize),
      insertSpaces: Boolean(editor.options.insertSpaces),
    },
  });
  const edit = edits?.[0];
  if (!edit || document.version !== version) return;
  const snippet = new SnippetString(change.text === ">" ? "$0" : "").appendText(edit.newText);
  await editor.insertSnippet(snippet, client.protocol2CodeConverter.asRange(edit.range));
}
