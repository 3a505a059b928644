// The extension's entry point: it starts the server, and connects the commands and the views.
import {
  commands,
  type ExtensionContext,
  StatusBarAlignment,
  type TextDocument,
  type Uri,
  window,
  workspace,
} from "vscode";

import { closeTag } from "./closeTags";
import { Current } from "./current";
import { draft, exportReport, linkModel, newIds } from "./files";
import { Previews } from "./preview/previews";
import type { WaiverChoice } from "./protocol";
import { copyGlobalIds, draftSpecification, ResultsTree } from "./results";
import type { Row } from "./rows";
import { Server } from "./server";
import { Spreadsheets } from "./spreadsheets";
import { showStatus } from "./statusBar";
import { messageOf } from "./text";
import { type Place, Viewers } from "./viewer/viewers";
import { waive } from "./waive";

let active: Server | undefined;

function registerCommands(
  server: Server,
  current: Current,
  previews: Previews,
  viewers: Viewers,
  spreadsheets: Spreadsheets,
) {
  const ids = (): TextDocument => {
    if (!current.document) throw new Error("Open an IDS file first.");
    return current.document;
  };
  /** A lens and the reading view name a line, the tree gives its row, and the palette nothing. */
  const placeOf = (subject?: string | Row, line?: number, model?: string): Place =>
    typeof subject === "string"
      ? { uri: subject, line, model }
      : (subject?.place ?? { uri: ids().uri.toString() });
  const handlers: Record<string, (...values: never[]) => unknown> = {
    "ids.new": newIds,
    "ids.draft": () => draft(server, current.document),
    "ids.linkModel": () => linkModel(server, ids()),
    "ids.check": () => server.execute("check", ids().uri),
    "ids.export": () => exportReport(server, ids()),
    "ids.importSpreadsheet": (clicked?: Uri) => spreadsheets.import(clicked),
    "ids.exportSpreadsheet": () => spreadsheets.export(ids()),
    "ids.preview": () => previews.open(ids()),
    "ids.show3d": (...values: Parameters<typeof placeOf>) => viewers.open(placeOf(...values)),
    "ids.followIn3d": (place: Place) => viewers.follow(place),
    "ids.restart": () => server.restart(),
    "ids.showLog": () => {
      server.log.show();
    },
    "ids.copyGlobalIds": copyGlobalIds,
    "ids.openElement": ({ element }: Row) =>
      element && server.execute("showElement", element.model, element.id),
    // A code action names the IDS and the choices, and the tree gives its row.
    "ids.waive": (subject: string | Row, choices: WaiverChoice[] = []) =>
      typeof subject === "string"
        ? waive(server, subject, choices)
        : waive(server, placeOf(subject).uri, subject.choice ? [subject.choice] : []),
    "ids.draftSpecification": ({ place, unchecked }: Row) =>
      place && unchecked && draftSpecification(server, place, unchecked),
  };
  return Object.entries(handlers).map(([name, handler]) =>
    commands.registerCommand(name, async (...values: never[]) => {
      try {
        await handler(...values);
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
  const viewers = new Viewers(server, current, context.extensionUri);
  const spreadsheets = new Spreadsheets();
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
    viewers,
    spreadsheets,
    status,
    server.onDidChange(refresh),
    current.onDidChange(refresh),
    workspace.onDidChangeTextDocument((event) => closeTag(server, event)),
    ...registerCommands(server, current, previews, viewers, spreadsheets),
  );
  refresh();
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await active?.dispose();
}
