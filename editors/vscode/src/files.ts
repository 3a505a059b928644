// The commands that ask for a file: a new IDS, a model, a report.
import { basename, parse } from "node:path";

import { commands, env, type TextDocument, Uri, window, workspace } from "vscode";

import { openOnDesktop } from "./desktop";
import type { Server } from "./server";
import { withoutLinks } from "./text";

const REPORTS = [
  { label: "HTML", format: "html", description: "One page to read, filter and print" },
  {
    label: "BCF",
    format: "bcf",
    description: "Topics that select the failing elements in a modelling tool",
  },
  { label: "Excel", format: "xlsx", description: "A summary, and the failures ready to filter" },
  { label: "CSV", format: "csv", description: "One row for each failure, as plain text" },
  { label: "JSON", format: "json", description: "Everything, for scripts" },
];

/** A file beside `uri`, with the same name and another ending. */
export function sibling(uri: Uri, extension: string): Uri {
  return Uri.joinPath(uri, "..", `${parse(uri.fsPath).name}.${extension}`);
}

async function pickModel(openLabel: string, near?: Uri): Promise<Uri | undefined> {
  const defaultUri = near ? Uri.joinPath(near, "..") : workspace.workspaceFolders?.[0]?.uri;
  const filters = { "IFC models": ["ifc", "ifczip", "IFC", "IFCZIP"] };
  return (
    await window.showOpenDialog({ title: "Choose an IFC model", openLabel, defaultUri, filters })
  )?.[0];
}

/** A model link is relative to the IDS, so a new IDS has a place on disk from the start. */
async function createIds(defaultUri: Uri | undefined): Promise<TextDocument | undefined> {
  const uri = await window.showSaveDialog({
    title: "New IDS file",
    defaultUri,
    filters: { IDS: ["ids"] },
  });
  if (!uri) return undefined;
  await workspace.fs.writeFile(uri, new Uint8Array());
  return (await window.showTextDocument(uri)).document;
}

export async function newIds(): Promise<void> {
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const document = await createIds(folder && Uri.joinPath(folder, "requirements.ids"));
  if (document) await commands.executeCommand("editor.action.triggerSuggest");
}

export async function draft(server: Server, current: TextDocument | undefined): Promise<void> {
  const model = await pickModel("Draft");
  if (!model) return;
  const empty = current && !current.isUntitled && current.getText().trim() === "";
  const document = empty ? current : await createIds(sibling(model, "ids"));
  if (document) await server.execute("draft", document.uri, model.fsPath);
}

export async function linkModel(server: Server, document: TextDocument): Promise<void> {
  if (document.isUntitled)
    throw new Error("Save the IDS first: the link to a model is relative to it.");
  const model = await pickModel("Link", document.uri);
  if (model) await server.execute("linkModel", document.uri, model.fsPath);
}

export async function exportReport(server: Server, document: TextDocument): Promise<void> {
  const report = await window.showQuickPick(REPORTS, {
    title: "Export a report",
    ignoreFocusOut: true,
  });
  if (!report) return;
  // The plain name may be that of the spreadsheet that the IDS was made from.
  const ending = `report.${report.format}`;
  const defaultUri = document.isUntitled ? undefined : sibling(document.uri, ending);
  const filters = { [report.label]: [report.format] };
  const output = await window.showSaveDialog({ title: "Save the report", defaultUri, filters });
  if (!output) return;
  await server.execute("export", document.uri, report.format, output.fsPath);
  await announceFile(output);
}

/** Says that a file for another program was written, and offers to open it there. */
export async function announceFile(file: Uri): Promise<void> {
  // The file is on another machine in a remote window, where the desktop cannot open it.
  const choices = env.remoteName ? [] : ["Open"];
  const message = withoutLinks(`Wrote ${basename(file.fsPath)}.`);
  if (await window.showInformationMessage(message, ...choices)) await openOnDesktop(file);
}
