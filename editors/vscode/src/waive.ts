// The command "Waive…": it asks which failures are meant, why they are accepted, and until when.
import { window, workspace } from "vscode";

import type { WaiverChoice } from "./protocol";
import type { Server } from "./server";
import { messageOf, withoutIcons } from "./text";

interface Terms {
  justification: string;
  until: string;
}

async function choose(choices: WaiverChoice[]): Promise<WaiverChoice | undefined> {
  if (choices.length < 2) return choices[0];
  const items = choices.map((choice) => ({ label: withoutIcons(choice.title), choice }));
  return (await window.showQuickPick(items, { title: "Waive", ignoreFocusOut: true }))?.choice;
}

/** `refused` is what was typed for the last try, so that it need not be typed again. */
export async function waive(
  server: Server,
  ids: string,
  choices: WaiverChoice[],
  refused?: Terms,
): Promise<void> {
  const choice = await choose(choices);
  if (!choice) return;
  const box = { title: `Waive: ${choice.title}`, ignoreFocusOut: true };
  const justification = await window.showInputBox({
    ...box,
    prompt: "Why is this accepted? Every report will say so.",
    placeHolder: "Justification",
    value: refused?.justification,
    validateInput: (text) => (text.trim() ? undefined : "A waiver needs a justification."),
  });
  if (justification === undefined) return;
  const until = await window.showInputBox({
    ...box,
    prompt: "Until which day? Leave it empty for a waiver that does not expire.",
    placeHolder: "YYYY-MM-DD",
    value: refused?.until,
  });
  if (until === undefined) return;

  // The server writes to the disk, and saving one of these later would undo that.
  const unsaved = workspace.textDocuments
    .filter(({ isDirty, uri }) => isDirty && uri.scheme === "file")
    .map(({ uri }) => uri.fsPath);
  try {
    await server.execute("waive", ids, choice.failures, { justification, until, unsaved });
  } catch (error) {
    // A message with a button is also shown in full, and not cut off before its cause.
    void window
      .showErrorMessage(`Nothing is waived: ${messageOf(error)}`, "Try Again")
      .then((again) => again && waive(server, ids, [choice], { justification, until }));
  }
}
