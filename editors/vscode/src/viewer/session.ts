// What the page has been told: the model, its colours, its shapes and the chosen element.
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

interface Shown {
  subject: Subject;
  scene: Scene;
  products: Products;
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
    if (!this.shows(subject, colours.revision)) {
      const scene = await client.sendRequest(sceneRequest, subject);
      if (!scene) return false;
      // The model was read again between the two requests.
      if (scene.revision !== colours.revision) return this.update(client, subject, position);
      if (this.isDisposed) return false;
      this.show(subject, scene);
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

  private shows({ uri, model }: Subject, revision: number): boolean {
    if (!this.shown) return false;
    const { subject, scene } = this.shown;
    return subject.uri === uri && subject.model === model && scene.revision === revision;
  }

  private show(subject: Subject, scene: Scene): void {
    const before = this.shown;
    let keeps: "shapes" | "camera" | "nothing" = "shapes";
    let meshing = before?.meshing;
    const isSameFile = scene.file === before?.scene.file;
    if (!meshing || !isSameFile || scene.revision !== before.scene.revision) {
      meshing?.dispose();
      meshing = new Meshing(scene.file, budget, this.post);
      keeps = isSameFile ? "camera" : "nothing";
      // An exporter numbers the elements anew each time.
      this.selected = null;
      this.storey = "all";
    }
    const products = new Products(scene.elements);
    this.shown = { subject, scene, products, meshing };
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
