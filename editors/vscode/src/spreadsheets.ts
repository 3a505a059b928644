// The commands that turn a spreadsheet into IDS files, and an IDS into a spreadsheet.
import { mkdtemp, readdir, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

import { ProgressLocation, type TextDocument, Uri, window, workspace } from "vscode";

import { announceFile, sibling } from "./files";
import { type Run, runProgram } from "./program";
import { withoutIcons } from "./text";

const SPREADSHEETS = ["xlsx", "xlsm", "xls", "ods", "csv", "tsv"];

async function pickSpreadsheet(): Promise<Uri | undefined> {
  const chosen = await window.showOpenDialog({
    title: "Choose a spreadsheet",
    openLabel: "Import",
    defaultUri: workspace.workspaceFolders?.[0]?.uri,
    filters: { Spreadsheets: SPREADSHEETS.flatMap((ending) => [ending, ending.toUpperCase()]) },
  });
  return chosen?.[0];
}

/** The program reads the file on disk, which must then be what the user sees. */
async function saveFirst(uri: Uri): Promise<boolean> {
  const document = workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
  if (!document?.isDirty) return true;
  const question = `${basename(uri.fsPath)} has unsaved changes.`;
  const choice = await window.showWarningMessage(question, { modal: true }, "Save and Continue");
  return choice !== undefined && document.save();
}

async function pickIds(spreadsheet: Uri): Promise<Uri | undefined> {
  const file = await window.showSaveDialog({
    title: "Save the IDS",
    defaultUri: sibling(spreadsheet, "ids"),
    filters: { IDS: ["ids"] },
  });
  // Not every desktop adds the ending, which tells the program what to write.
  if (file && !/\.ids$/i.test(file.fsPath)) throw new Error("The name must end with .ids.");
  return file;
}

/** The save dialog asks before it replaces a file, but the dialog for a folder does not. */
async function pickFolder(spreadsheet: Uri, names: string[]): Promise<Uri | undefined> {
  const chosen = await window.showOpenDialog({
    title: `Choose a folder for ${String(names.length)} IDS files`,
    openLabel: "Save Here",
    defaultUri: Uri.joinPath(spreadsheet, ".."),
    canSelectFiles: false,
    canSelectFolders: true,
  });
  const folder = chosen?.[0];
  if (!folder) return undefined;
  // Windows does not tell names apart by letter case.
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const taken = (await readdir(folder.fsPath)).filter((name) => wanted.has(name.toLowerCase()));
  if (taken.length === 0) return folder;
  const options = { modal: true, detail: taken.join("\n") };
  return (await window.showWarningMessage("Replace these files?", options, "Replace")) && folder;
}

function convert(input: Uri, output: string): Thenable<Run> {
  const title = `Converting ${withoutIcons(basename(input.fsPath))}`;
  return window.withProgress({ location: ProgressLocation.Window, title }, () =>
    runProgram("convert", input.fsPath, "--output", output, "--force"),
  );
}

/** Only the workbook knows how many files it asks for, so it is converted on trial first. */
async function tryImport(spreadsheet: Uri): Promise<{ run: Run; names: string[] }> {
  const folder = await mkdtemp(join(tmpdir(), "ids-lsp-"));
  try {
    const run = await convert(spreadsheet, folder);
    return { run, names: (await readdir(folder)).sort() };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function changeTime(file: Uri): Promise<number | undefined> {
  return (await stat(file.fsPath).catch(() => undefined))?.mtimeMs;
}

function failure(input: Uri): Error {
  return new Error(`${basename(input.fsPath)} was not converted. The Output panel says why.`);
}

export class Spreadsheets {
  /** A workbook has no editor to show findings in, so they stay here until the next conversion. */
  private readonly findings = window.createOutputChannel("IDS Spreadsheets");

  async import(clicked?: Uri): Promise<void> {
    const spreadsheet = clicked ?? (await pickSpreadsheet());
    if (!spreadsheet || !(await saveFirst(spreadsheet))) return;
    const { run, names } = await tryImport(spreadsheet);
    const [first] = names;
    if (first === undefined) {
      this.show(run);
      throw failure(spreadsheet);
    }

    const isSingle = names.length === 1;
    const output = await (isSingle ? pickIds(spreadsheet) : pickFolder(spreadsheet, names));
    if (!output) return;
    const opened = isSingle ? output : Uri.joinPath(output, first);
    await this.write(spreadsheet, output, opened);
    await window.showTextDocument(opened);
  }

  async export(document: TextDocument): Promise<void> {
    if (document.isUntitled) throw new Error("Save the IDS first.");
    if (!(await saveFirst(document.uri))) return;
    const output = await window.showSaveDialog({
      title: "Save the spreadsheet",
      defaultUri: sibling(document.uri, "xlsx"),
      filters: { Excel: ["xlsx"], CSV: ["csv"] },
    });
    if (!output) return;
    await this.write(document.uri, output);
    await announceFile(output);
  }

  dispose(): void {
    this.findings.dispose();
  }

  /** The exit code 1 may mean errors in a written file, so only that file tells of success. */
  private async write(input: Uri, output: Uri, file = output): Promise<void> {
    const before = await changeTime(file);
    const run = await convert(input, output.fsPath);
    const isWritten = run.exitCode === 0 || (await changeTime(file)) !== before;
    this.show(run);
    if (!isWritten || run.exitCode > 1) throw failure(input);
  }

  private show({ output }: Run): void {
    this.findings.replace(output);
    this.findings.show(true);
  }
}
