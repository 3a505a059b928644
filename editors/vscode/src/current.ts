// Which IDS the status bar, the results tree and the commands are about.
import { EventEmitter, type TextDocument, window, workspace } from "vscode";

/** The IDS that the user last worked in. It stays so while they read a page or the model. */
export class Current {
  document: TextDocument | undefined;

  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly listeners = [
    window.onDidChangeActiveTextEditor(this.update.bind(this)),
    // A change of language closes the document and opens it again.
    workspace.onDidOpenTextDocument(this.update.bind(this)),
    workspace.onDidCloseTextDocument(this.update.bind(this)),
  ];

  constructor() {
    this.update();
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  private update(): void {
    const candidates = [window.activeTextEditor?.document, this.document];
    const document = candidates.find(
      (candidate) => candidate?.languageId === "ids" && !candidate.isClosed,
    );
    if (document === this.document) return;
    this.document = document;
    this.changed.fire();
  }
}
