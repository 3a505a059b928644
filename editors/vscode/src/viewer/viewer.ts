// Keeps the 3D view in step with the editor and the server, and answers its page.
import { basename } from "node:path";

import {
  type Disposable,
  Position,
  type TextDocument,
  type WebviewPanel,
  window,
  workspace,
} from "vscode";

import { editorOf, goTo } from "../editor";
import type { ModelStatus } from "../protocol";
import { Refresher } from "../refresher";
import type { Server } from "../server";
import { messageOf } from "../text";
import type { FromPage, ToPage } from "./messages";
import { Session } from "./session";

/** The file's name, unless two models share it. */
function nameOf(path: string, models: ModelStatus[]): string {
  const namesakes = models.filter((model) => basename(model.path) === basename(path));
  return namesakes.length > 1 ? path : basename(path);
}

export class Viewer {
  /** It starts at once, so that the model is opened while the page loads. */
  private session: Session | undefined = new Session(this.post.bind(this));
  /** The messages that wait for the page. Once that is ready, there is no such list. */
  private unsent: ToPage[] | undefined = [];
  private model: string | undefined;
  private position = new Position(0, 0);
  /** The element to fly to, once the page has the model. */
  private destination: number | undefined;
  private readonly refresher = new Refresher(
    () => this.session !== undefined && this.panel.visible,
    () => this.refresh(),
  );
  private readonly listeners: Disposable[];

  constructor(
    readonly panel: WebviewPanel,
    private readonly server: Server,
    private document: TextDocument,
  ) {
    this.listeners = [
      // The server tells its status after each edit and each check.
      server.onDidChange(this.refresher.request),
      panel.onDidChangeViewState(this.refresher.request),
      panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document === this.document) this.refresher.request();
      }),
      workspace.onDidCloseTextDocument(this.refresher.request),
      workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration("ids-lsp.triangleBudget")) this.session?.aim();
      }),
    ];
  }

  show(document: TextDocument, model = this.model, element?: number): void {
    if (document !== this.document) this.position = new Position(0, 0);
    this.document = document;
    this.model = model;
    this.destination = element;
    this.refresher.request();
  }

  dispose(): void {
    this.end();
    for (const listener of this.listeners) listener.dispose();
  }

  private end(): void {
    this.session?.dispose();
    this.session = this.unsent = undefined;
  }

  private post(message: ToPage): void {
    if (this.unsent) this.unsent.push(message);
    else if (this.session) void this.panel.webview.postMessage(message);
  }

  /** A page is loaded again when its tab moves to another window, and then knows nothing. */
  private greetPage(): void {
    const { unsent } = this;
    this.unsent = undefined;
    if (unsent) {
      for (const message of unsent) this.post(message);
      return;
    }
    this.session?.dispose();
    this.session = new Session(this.post.bind(this));
  }

  private async refresh(): Promise<void> {
    const { session } = this;
    if (!session) return;
    await this.update(session).catch((error: unknown) => {
      session.halt(messageOf(error));
    });
  }

  private async update(session: Session): Promise<void> {
    const client = await this.server.ready();
    const { document, destination } = this;
    if (document.isClosed) throw new Error("The IDS is not open.");
    const { path: model, state, message } = this.chooseModel();
    this.position = editorOf(document)?.selection.active ?? this.position;
    const uri = client.code2ProtocolConverter.asUri(document.uri);
    const position = client.code2ProtocolConverter.asPosition(this.position);
    if (!(await session.update(client, { uri, model }, position))) {
      const fault = message ?? `${basename(model)} cannot be read.`;
      session.halt(state === "error" ? fault : `Reading ${basename(model)}…`);
    } else if (destination !== undefined && destination === this.destination) {
      this.destination = undefined;
      this.post({ type: "reveal", id: destination });
    }
  }

  /** The model that was asked for while it is linked, or else the first that fails. */
  private chooseModel(): ModelStatus {
    const models = this.server.models(this.document);
    const chosen =
      models.find(({ path }) => path === this.model) ??
      models.find(({ state, passed, total }) => state === "ready" && passed < total) ??
      models[0];
    const choices = models.map(({ path }) => ({ path, name: nameOf(path, models) }));
    this.post({ type: "models", models: choices, chosen: chosen?.path });
    if (!chosen) throw new Error('No model is linked to this IDS. Run "IDS: Link a Model".');
    this.model = chosen.path;
    if (this.session) this.panel.title = `3D ${basename(chosen.path)}`;
    return chosen;
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        this.greetPage();
        this.refresher.request();
        break;
      case "noWebGl":
        this.end();
        break;
      case "model":
        this.show(this.document, message.path);
        break;
      case "storey":
        this.session?.chooseStorey(message.storey);
        break;
      case "select":
        this.session?.select(message.id);
        this.refresher.request();
        break;
      case "source":
        await goTo(this.document, message.line);
        break;
      case "cancel":
        this.session?.meshing?.cancel();
        break;
      case "resume":
        this.session?.meshing?.resume();
    }
  }
}
