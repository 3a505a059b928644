// Finds the program, to run it as the server or for one command.
import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";

import { workspace } from "vscode";
import type { Executable } from "vscode-languageclient/node";

function locate(): string {
  // VS Code leaves out the value of a workspace that is not trusted:
  // see `restrictedConfigurations`.
  const chosen = workspace.getConfiguration("ids-lsp").get("server.path", "").trim();
  if (!chosen) return join(__dirname, process.platform === "win32" ? "ids-lsp.exe" : "ids-lsp");
  if (chosen === basename(chosen)) return chosen;
  const folder = workspace.isTrusted ? workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return resolve(folder ?? homedir(), chosen.replace(/^~(?=[\\/])/, homedir));
}

/** The server, once it has shown that it runs. Otherwise an error that says why not. */
export async function findProgram(): Promise<Executable> {
  const command = locate();
  // Windows looks for a bare name in the working folder first, so that must not be the workspace.
  const options = { cwd: homedir() };
  let version;
  try {
    version = await promisify(execFile)(command, ["--version"], { ...options, timeout: 30_000 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(
      code === "ENOENT" ? `${command} was not found.` : `${command} does not run: ${message}`,
    );
  }
  if (!version.stdout.startsWith("ids-lsp ")) throw new Error(`${command} is not ids-lsp.`);
  return { command, args: ["--stdio"], options };
}

export interface Run {
  exitCode: number;
  /** All that the program printed. */
  output: string;
}

/** Runs a command of the program to its end, without a shell. */
export async function runProgram(...args: string[]): Promise<Run> {
  const { command, options } = await findProgram();
  return new Promise((done, fail) => {
    execFile(command, args, { cwd: options?.cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      const exitCode = error ? error.code : 0;
      if (typeof exitCode === "number") done({ exitCode, output: stdout + stderr });
      else fail(new Error(`${command} stopped: ${error?.message ?? ""}`));
    });
  });
}
