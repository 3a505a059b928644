// What the page has been told: the model, its colours, its shapes and the chosen element.
import { stat } from "node:fs/promises";

import { workspace } from "vscode";
import type { LanguageClient, Position } from "vscode-languageclient/node";

import { Meshing } from "./meshing";
import type { Colours, Scene, StoreyChoice, ToPage } from "./messages";
import { Products } from "./products";
import { coloursRequest, elementRequest, sceneRequest, type Subject } from "./protocol";

const LEAST_BUDGET = 1000;

/** VS Code only warns of a setting that is out of range, or no number. */
function budget(): number {
  const setting = workspace.getConfiguration("ids-lsp").get("triangleBudget");
  return Math.max(Number(setting) || 0, LEAST_BUDGET);
}

/** The server also reads a model again that has not changed, and its shapes then still hold. */
async function versionOf(file: string): Promise<string | undefined> {
  const status = await stat(file).catch(() => undefined);
  return status && [file, status.size, status.mtimeMs, status.ctimeMs].join();
}

interface Shown {
  /** A server that was started again counts its revisions anew. */
  client: LanguageClient;
  subject: Subject;
  scene: Scene;
  products: Products;
  version: string | undefined;
  meshing: Meshing;
}

export class Session {
  private shown: Shown | undefined;
  private colours: Colours | undefined;
  private storey: StoreyChoice = "all";
  private selected: number | null = null;
  private isDisposed = false;

  constructor(private readonly post: (message: ToPage) => void) {}

  get meshing(): Meshing | undefined {
    return this.shown?.meshing;
  }

  /** Brings the page up to date. Answers false if the server does not have the model. */
  async update(client: LanguageClient, subject: Subject, position: Position): Promise<boolean> {
    const colours = await client.sendRequest(coloursRequest, { ...subject, position });
    if (!colours) return false;
    if (!this.shows(client, subject, colours.revision)) {
      const scene = await client.sendRequest(sceneRequest, subject);
      if (!scene) return false;
      // The model was read again between the two requests.
      if (scene.revision !== colours.revision) return this.update(client, subject, position);
      // While an export is half written, the server keeps the old model, and we keep its shapes.
      const isKept = colours.isStale && scene.file === this.shown?.scene.file;
      const version = isKept ? this.shown?.version : await versionOf(scene.file);
      if (this.isDisposed) return false;
      this.show(client, subject, scene, version);
    }
    this.paint(colours);
    await this.describe(client, subject);
    return true;
  }

  /** Says why there is nothing to show. The shapes stay, for when there is again. */
  halt(reason: string): void {
    if (this.isDisposed) return;
    this.colours = undefined;
    this.post({ type: "halted", reason });
  }

  chooseStorey(storey: StoreyChoice): void {
    this.storey = storey;
    this.aim();
  }

  select(id: number | null): void {
    this.selected = id;
    this.aim();
  }

  aim(): void {
    if (!this.shown || this.isDisposed) return;
    const { products, meshing } = this.shown;
    const { storey, selected } = this;
    meshing.aim({ products, paints: products.paint(this.colours), storey, selected });
  }

  dispose(): void {
    this.isDisposed = true;
    this.meshing?.dispose();
  }

  private shows(client: LanguageClient, { uri, model }: Subject, revision: number): boolean {
    if (this.shown?.client !== client) return false;
    const { subject, scene } = this.shown;
    return subject.uri === uri && subject.model === model && scene.revision === revision;
  }

  private show(client: LanguageClient, subject: Subject, scene: Scene, version?: string): void {
    const before = this.shown;
    let keeps: "shapes" | "camera" | "nothing" = "shapes";
    let meshing = before?.meshing;
    if (!meshing || version === undefined || version !== before?.version) {
      meshing?.dispose();
      meshing = new Meshing(scene.file, budget, this.post);
      keeps = scene.file === before?.scene.file ? "camera" : "nothing";
      // An exporter numbers the elements anew each time.
      this.selected = null;
      this.storey = "all";
    }
    const products = new Products(scene.elements);
    this.shown = { client, subject, scene, products, version, meshing };
    this.colours = undefined;
    this.post({ type: "scene", scene, keeps });
  }

  private paint(colours: Colours): void {
    // The old colours stay while the check runs, or each key would make the model blink.
    const keepsOld = colours.state === "checking" && this.colours;
    const next = keepsOld ? { ...keepsOld, state: colours.state } : colours;
    if (JSON.stringify(next) === JSON.stringify(this.colours)) return;
    this.colours = next;
    this.post({ type: "colours", colours: next });
    this.aim();
  }

  private async describe(client: LanguageClient, subject: Subject): Promise<void> {
    const id = this.selected;
    if (id === null) return;
    const details = await client.sendRequest(elementRequest, { ...subject, id });
    this.post({ type: "details", id, details });
  }
}
