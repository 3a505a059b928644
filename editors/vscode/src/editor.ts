// Finds the editor of an IDS, and puts its cursor on a line.
import { Range, TabInputText, type TextDocument, ViewColumn, window } from "vscode";

export function editorOf(document: TextDocument) {
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return editors.find((editor) => editor?.document === document);
}

/** Where the document has a tab, even one behind another. */
function columnOf(document: TextDocument): ViewColumn {
  const uri = document.uri.toString();
  const group = window.tabGroups.all.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri),
  );
  return editorOf(document)?.viewColumn ?? group?.viewColumn ?? ViewColumn.One;
}

/** Shows the document, with the cursor at the first character of the line, if one is given. */
export async function goTo(document: TextDocument, line?: number, preserveFocus = false) {
  let selection: Range | undefined;
  if (line !== undefined) {
    const found = document.lineAt(Math.max(0, Math.min(line, document.lineCount - 1)));
    const start = found.range.start.with({ character: found.firstNonWhitespaceCharacterIndex });
    selection = new Range(start, start);
  }
  const viewColumn = columnOf(document);
  return window.showTextDocument(document, { viewColumn, selection, preserveFocus });
}
