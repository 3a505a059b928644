// The extension's entry point: it starts the server, and connects the commands and the views.
import {
  commands,
  type ExtensionContext,
  StatusBarAlignment,
  type TextDocument,
  window,
  workspace,
} from "vscode";

import { closeTag } from "./closeTags";
import { Current } from "./current";
import { draft, exportReport, linkModel, newIds } from "./files";
import { Previews } from "./preview/previews";
import { copyGlobalIds, ResultsTree } from "./results";
import type { Row } from "./rows";
import { Server } from "./server";
import { showStatus } from "./statusBar";
import { messageOf } from "./text";

let active: Server | undefined;

function registerCommands(server: Server, current: Current, previews: Previews) {
  const ids = (): TextDocument => {
    if (!current.document) throw new Error("Open an IDS file first.");
    return current.document;
  };
  const handlers: Record<string, (row: Row) => unknown> = {
    "ids.new": newIds,
    "ids.draft": () => draft(server, current.document),
    "ids.linkModel": () => linkModel(server, ids()),
    "ids.check": () => server.execute("check", ids().uri),
    "ids.export": () => exportReport(server, ids()),
    "ids.preview": () => previews.open(ids()),
    "ids.restart": () => server.restart(),
    "ids.showLog": () => {
      server.log.show();
    },
    "ids.copyGlobalIds": copyGlobalIds,
    "ids.openElement": ({ element }) =>
      element && server.execute("showElement", element.model, element.id),
  };
  return Object.entries(handlers).map(([name, handler]) =>
    commands.registerCommand(name, async (row: Row) => {
      try {
        await handler(row);
      } catch (error) {
        void window.showErrorMessage(messageOf(error));
      }
    }),
  );
}

export async function activate(context: ExtensionContext): Promise<void> {
  const server = (active = new Server());
  const current = new Current();
  const tree = new ResultsTree(server, current);
  const previews = new Previews(server, current);
  const status = window.createStatusBarItem("ids.status", StatusBarAlignment.Left);
  status.name = "IDS model";

  const refresh = () => {
    const { document } = current;
    const models = document ? server.models(document) : [];
    void commands.executeCommand("setContext", "ids.hasDocument", document !== undefined);
    void commands.executeCommand("setContext", "ids.hasModel", models.length > 0);
    if (document) showStatus(status, models, server.failure);
    else status.hide();
    tree.refresh();
  };
  context.subscriptions.push(
    current,
    tree,
    previews,
    status,
    server.onDidChange(refresh),
    current.onDidChange(refresh),
    workspace.onDidChangeTextDocument((event) => closeTag(server, event)),
    ...registerCommands(server, current, previews),
  );
  refresh();
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await active?.dispose();
}
