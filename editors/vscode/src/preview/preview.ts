// Keeps the reading view's page up to date, and in step with the editor.
import { basename } from "node:path";

import {
  commands,
  type Disposable,
  Range,
  type TextDocument,
  type TextEditor,
  TextEditorRevealType,
  type WebviewPanel,
  window,
} from "vscode";

import { editorOf, goTo } from "../editor";
import { Refresher } from "../refresher";
import type { Server } from "../server";
import { messageOf } from "../text";
import { type FromPage, type ToPage, updateRequest } from "./protocol";

/** For so long after the page has moved the editor, the editor's moves are only the echo. */
const ECHO_MS = 300;

export class Preview {
  /** The revision that the page shows. */
  private revision: number | null = null;
  private isPageReady = false;
  private movedEditorAt = 0;
  private readonly refresher = new Refresher(
    () => this.isPageReady && this.panel.visible,
    () =>
      this.update().catch((error: unknown) => {
        this.halt(messageOf(error));
      }),
  );
  private readonly listeners: Disposable[];

  constructor(
    readonly panel: WebviewPanel,
    private readonly server: Server,
    private document: TextDocument,
  ) {
    this.listeners = [
      // The server tells its status after each edit and each check.
      server.onDidChange(this.refresher.request),
      panel.onDidChangeViewState(this.refresher.request),
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        const isEcho = Date.now() - this.movedEditorAt < ECHO_MS;
        if (textEditor.document === this.document && !isEcho) this.followScroll(textEditor);
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document !== this.document) return;
        this.post({ type: "cursor", line: textEditor.selection.active.line });
      }),
    ];
    this.start();
  }

  show(document: TextDocument): void {
    if (document === this.document) return;
    this.document = document;
    this.start();
  }

  dispose(): void {
    this.isPageReady = false;
    for (const listener of this.listeners) listener.dispose();
  }

  private start(): void {
    this.panel.title = `Preview ${basename(this.document.fileName)}`;
    this.revision = null;
    this.refresher.request();
  }

  private post(message: ToPage): void {
    if (this.isPageReady) void this.panel.webview.postMessage(message);
  }

  private async update(): Promise<void> {
    const { document, revision: since } = this;
    const client = await this.server.ready();
    const uri = client.code2ProtocolConverter.asUri(document.uri);
    const update = await client.sendRequest(updateRequest, { uri, since });
    if (document !== this.document || since !== this.revision) return;
    if (!update) {
      this.halt("The IDS is not open.");
      return;
    }
    this.revision = update.revision;
    this.post({ type: "update", update });
    const editor = editorOf(document);
    if (since === null && editor) this.followScroll(editor);
  }

  private halt(reason: string): void {
    this.revision = null;
    this.post({ type: "halted", reason });
  }

  private followScroll({ visibleRanges: [visible] }: TextEditor): void {
    if (visible) this.post({ type: "scroll", line: visible.start.line });
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        this.isPageReady = true;
        this.start();
        break;
      case "scrolled":
        this.movedEditorAt = Date.now();
        editorOf(this.document)?.revealRange(
          new Range(message.line, 0, message.line, 0),
          TextEditorRevealType.AtTop,
        );
        break;
      case "source":
        this.movedEditorAt = Date.now();
        await goTo(this.document, message.line);
        break;
      case "show3d":
        await commands.executeCommand(
          "ids.show3d",
          this.document.uri.toString(),
          message.line,
          message.model,
        );
    }
  }
}
