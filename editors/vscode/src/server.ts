// The server's life: its start, its settings, and what the user is told if it is missing or dies.
import {
  commands,
  EventEmitter,
  extensions,
  type TextDocument,
  Uri,
  window,
  workspace,
} from "vscode";
import {
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  ExecuteCommandRequest,
  type InitializeParams,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  type WindowMiddleware,
} from "vscode-languageclient/node";

import { findProgram } from "./program";
import { type ModelStatus, statusNotification } from "./protocol";
import { messageOf } from "./text";

const MAX_RESTARTS = 3;
const RESTART_WINDOW_MS = 3 * 60_000;

class Client extends LanguageClient {
  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = { idsStatus: true, idsScene: true, idsWaive: true };
  }

  /** Logs only. When a server dies, the library's many pop-ups crowd out the one that says so. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** Only the server's own, as it reports a key that it does not know. */
function settings(folder?: Uri) {
  const configuration = workspace.getConfiguration("ids-lsp", folder ?? null);
  return { "ids-lsp": { models: configuration.get("models"), rules: configuration.get("rules") } };
}

/** The server's pages are Markdown, which most authors would rather read rendered. */
const preview: WindowMiddleware["showDocument"] = async (params, token, next) => {
  if (params.uri.endsWith(".md") && extensions.getExtension("vscode.markdown-language-features")) {
    await commands.executeCommand("markdown.showPreviewToSide", Uri.parse(params.uri));
    return { success: true };
  }
  const result = await next(params, token);
  return "success" in result ? result : { success: false };
};

export class Server {
  readonly log = window.createOutputChannel("IDS", { log: true });
  /** Why the server is not running, if it has failed. */
  failure: string | undefined;

  private readonly changed = new EventEmitter<void>();
  /** The server's state has changed, or that of a linked model. */
  readonly onDidChange = this.changed.event;

  private client: Client | undefined;
  private starting = Promise.resolve();
  private crashes: number[] = [];
  private readonly statuses = new Map<string, ModelStatus[]>();
  private readonly listeners = [
    workspace.onDidCloseTextDocument((document) => this.statuses.delete(document.uri.toString())),
    workspace.onDidChangeConfiguration(async (event) => {
      if (event.affectsConfiguration("ids-lsp.server.path")) await this.restart();
      else if (event.affectsConfiguration("ids-lsp")) {
        // The server then asks for the settings of each workspace folder.
        await this.running?.sendNotification(DidChangeConfigurationNotification.type, {
          settings: null,
        });
      }
    }),
  ];

  get running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  models(document: TextDocument): ModelStatus[] {
    return this.statuses.get(document.uri.toString()) ?? [];
  }

  /** Waits for a start that is under way, and fails if the server is not running then. */
  async ready(): Promise<LanguageClient> {
    await this.starting;
    if (!this.running) throw new Error(this.failure ?? "The IDS server is not running.");
    return this.running;
  }

  /** Runs the server's command `ids-lsp.NAME`. */
  async execute(name: string, subject: Uri | string, ...rest: unknown[]): Promise<unknown> {
    const client = await this.ready();
    const request = { command: `ids-lsp.${name}`, arguments: [subject.toString(), ...rest] };
    return client.sendRequest(ExecuteCommandRequest.type, request);
  }

  restart(): Promise<void> {
    this.crashes = [];
    return this.replace();
  }

  async dispose(): Promise<void> {
    for (const listener of this.listeners) listener.dispose();
    await this.stop();
    this.log.dispose();
  }

  private replace(): Promise<void> {
    this.starting = this.starting.then(async () => {
      await this.stop();
      this.failure = undefined;
      try {
        await this.start();
      } catch (error) {
        void this.fail(`The IDS server could not start. ${messageOf(error)}`);
      }
    });
    return this.starting;
  }

  private async start(): Promise<void> {
    const program = await findProgram();
    this.log.info(`Starting ${program.command}`);
    const client: Client = new Client("ids-lsp", "IDS", program, {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "ids" })),
      initializationOptions: () => settings(),
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      markdown: { isTrusted: false, supportHtml: false },
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue }),
        closed: () => {
          // A server that dies while starting makes `start` fail instead.
          if (client === this.client) this.crashed();
          return { action: CloseAction.DoNotRestart };
        },
      },
      middleware: {
        // closeTags.ts makes this request, to put the cursor between the tags.
        provideOnTypeFormattingEdits: () => null,
        window: { showDocument: preview },
        workspace: {
          configuration: ({ items }) =>
            items.map(
              ({ scopeUri }) => settings(scopeUri ? Uri.parse(scopeUri) : undefined)["ids-lsp"],
            ),
        },
      },
    });
    client.onNotification(statusNotification, ({ uri, models }) => {
      this.statuses.set(client.protocol2CodeConverter.asUri(uri).toString(), models);
      this.changed.fire();
    });
    client.onDidChangeState(({ newState }) => {
      if (newState !== State.Running) this.statuses.clear();
      this.changed.fire();
    });
    await client.start();
    if (!client.isRunning()) throw new Error("It stopped at once.");
    this.client = client;
    this.changed.fire();
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // Stopping fails if the server is dead or stuck, and the library ends the process all the same.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(messageOf(error));
    });
  }

  private crashed(): void {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < RESTART_WINDOW_MS), now];
    if (this.crashes.length <= MAX_RESTARTS) {
      void this.replace();
      return;
    }
    void this.fail(
      "The IDS server keeps stopping, so IDS files are not being checked. The log may say why.",
    );
  }

  private async fail(message: string): Promise<void> {
    this.failure = message;
    this.log.error(message);
    this.changed.fire();
    const choice = await window.showErrorMessage(
      message,
      { title: "Restart", run: () => this.restart() },
      { title: "Show the Log", run: () => commands.executeCommand("ids.showLog") },
      {
        title: "Settings",
        run: () => commands.executeCommand("workbench.action.openSettings", "ids-lsp.server.path"),
      },
    );
    await choice?.run();
  }
}
