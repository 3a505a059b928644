// Keeps the reading view's page up to date, and in step with the editor.
import { basename } from "node:path";

import {
  commands,
  type Disposable,
  Range,
  type TextDocument,
  type TextEditor,
  TextEditorRevealType,
  ViewColumn,
  type WebviewPanel,
  window,
} from "vscode";

import type { Server } from "../server";
import { messageOf } from "../text";
import { type FromPage, type ToPage, updateRequest } from "./protocol";

/** For so long after the page has moved the editor, the editor's moves are only the echo. */
const ECHO_MS = 300;

export class Preview {
  /** The revision that the page shows. */
  private revision: number | null = null;
  private isPageReady = false;
  private isAsking = false;
  private isDue = false;
  private movedEditorAt = 0;
  private readonly listeners: Disposable[];

  constructor(
    readonly panel: WebviewPanel,
    private readonly server: Server,
    private document: TextDocument,
  ) {
    this.listeners = [
      // The server tells its status after each edit and each check.
      server.onDidChange(() => void this.refresh()),
      panel.onDidChangeViewState(() => void this.refresh()),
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

  private get editor(): TextEditor | undefined {
    return window.visibleTextEditors.find(({ document }) => document === this.document);
  }

  private start(): void {
    this.panel.title = `Preview ${basename(this.document.fileName)}`;
    this.revision = null;
    void this.refresh();
  }

  private post(message: ToPage): void {
    if (this.isPageReady) void this.panel.webview.postMessage(message);
  }

  /** One request is under way at most, so fast typing builds no queue. */
  private async refresh(): Promise<void> {
    this.isDue = true;
    if (this.isAsking) return;
    this.isAsking = true;
    while (this.isDue && this.isPageReady && this.panel.visible) {
      this.isDue = false;
      await this.update().catch((error: unknown) => {
        this.halt(messageOf(error));
      });
    }
    this.isAsking = false;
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
    if (since === null && this.editor) this.followScroll(this.editor);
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
        this.editor?.revealRange(
          new Range(message.line, 0, message.line, 0),
          TextEditorRevealType.AtTop,
        );
        break;
      case "source":
        await this.goToSource(message.line);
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

  private async goToSource(line: number): Promise<void> {
    const { range, firstNonWhitespaceCharacterIndex } = this.document.lineAt(
      Math.min(line, this.document.lineCount - 1),
    );
    const start = range.start.with({ character: firstNonWhitespaceCharacterIndex });
    this.movedEditorAt = Date.now();
    await window.showTextDocument(this.document, {
      viewColumn: this.editor?.viewColumn ?? ViewColumn.One,
      selection: new Range(start, start),
    });
  }
}
