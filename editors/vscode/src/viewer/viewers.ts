// Opens the 3D view beside an IDS. One panel follows the IDS that the user works in.
import { type TextDocument, Uri, ViewColumn, window, workspace } from "vscode";

import type { Current } from "../current";
import { goTo } from "../editor";
import type { Server } from "../server";
import { pageHtml } from "./html";
import { Viewer } from "./viewer";

/** What to show: the verdict of what stands on a line of an IDS, and perhaps one element. */
export interface Place {
  uri: string;
  line?: number;
  model?: string;
  element?: number;
}

export class Viewers {
  private viewer: Viewer | undefined;
  private readonly listener;

  constructor(
    private readonly server: Server,
    current: Current,
    private readonly extension: Uri,
  ) {
    this.listener = current.onDidChange(() => {
      if (current.document) this.viewer?.show(current.document);
    });
  }

  async open({ uri, line, model, element }: Place, preserveFocus = false): Promise<void> {
    const document = await workspace.openTextDocument(Uri.parse(uri));
    const { viewColumn } = await goTo(document, line, preserveFocus);
    const viewer = (this.viewer ??= this.create(document));
    // In the column of the IDS, the view would cover it.
    const isInTheWay = viewer.panel.viewColumn === viewColumn;
    if (!viewer.panel.visible || isInTheWay) {
      viewer.panel.reveal(isInTheWay ? ViewColumn.Beside : viewer.panel.viewColumn, true);
    }
    viewer.show(document, model, element);
  }

  /** A click in the tree moves a view that is open, but opens none. */
  async follow(place: Place): Promise<void> {
    if (this.viewer) await this.open(place, true);
  }

  dispose(): void {
    this.listener.dispose();
    this.viewer?.panel.dispose();
  }

  private create(document: TextDocument): Viewer {
    const folder = Uri.joinPath(this.extension, "dist", "viewer");
    const panel = window.createWebviewPanel(
      "ids.viewer",
      "3D",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      // Without its context, the page would lose the shapes whenever another tab covers it.
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [folder] },
    );
    const viewer = new Viewer(panel, this.server, document);
    panel.onDidDispose(() => {
      viewer.dispose();
      this.viewer = undefined;
    });
    panel.webview.html = pageHtml(panel.webview, folder);
    return viewer;
  }
}
