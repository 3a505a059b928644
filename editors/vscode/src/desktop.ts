// Opens a file in the program that the desktop has for it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

import { env, type Uri } from "vscode";

export async function openOnDesktop(file: Uri): Promise<void> {
  if (process.platform !== "win32") {
    await env.openExternal(file);
    return;
  }
  // On Windows, `openExternal` fails for a path with a letter outside ASCII. Explorer splits its
  // arguments at commas unless they are in quotes, and no path can hold a quote.
  const explorer = join(process.env.SystemRoot ?? "C:\\Windows", "explorer.exe");
  const options = { windowsVerbatimArguments: true, detached: true, stdio: "ignore" } as const;
  const started = spawn(explorer, [`"${file.fsPath}"`], options);
  started.unref();
  // Its exit code is 1 even when all is well, so only a failure to start counts.
  await once(started, "spawn");
}
