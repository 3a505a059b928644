// Opens the reading view beside an IDS. One panel follows the IDS that the user works in.
import { type TextDocument, ViewColumn, window } from "vscode";

import type { Current } from "../current";
import type { Server } from "../server";
import { Preview } from "./preview";
import { pageRequest } from "./protocol";

export class Previews {
  private preview: Preview | undefined;
  private readonly listener;

  constructor(
    private readonly server: Server,
    current: Current,
  ) {
    this.listener = current.onDidChange(() => {
      if (current.document) this.preview?.show(current.document);
    });
  }

  async open(document: TextDocument): Promise<void> {
    const { html } = await (await this.server.ready()).sendRequest(pageRequest, {});
    if (this.preview) {
      this.preview.panel.reveal(undefined, true);
      this.preview.show(document);
      return;
    }
    const panel = window.createWebviewPanel(
      "ids.preview",
      "Preview",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableFindWidget: true,
        retainContextWhenHidden: true,
        localResourceRoots: [],
      },
    );
    const preview = (this.preview = new Preview(panel, this.server, document));
    panel.onDidDispose(() => {
      preview.dispose();
      this.preview = undefined;
    });
    panel.webview.html = html;
  }

  dispose(): void {
    this.listener.dispose();
    this.preview?.panel.dispose();
  }
}
