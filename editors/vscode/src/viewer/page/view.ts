// What the view does: with the extension's messages, and at the user's bidding.
import type { Box3 } from "three";

import type { Details, StoreyChoice, ToPage } from "../messages";
import { isIn } from "../products";
import { around, aroundMost } from "./boxes";
import { showDetails } from "./details";
import { byId, setOptions, setText } from "./dom";
import { send } from "./host";
import { LOOKS } from "./looks";
import { showProgress } from "./progress";
import type { Stage } from "./stage";
import { State } from "./state";
import { showSummary } from "./summary";
import { counted } from "./words";

/** A single element fills about half of the view, so that its place can be told. */
const ELEMENT_MARGIN = 1.9;

export class View {
  private readonly state = new State();
  private details: Details | null = null;
  /** The camera is to fly to the chosen element, as soon as that has been meshed. */
  private isFlightDue = false;

  constructor(private readonly stage: Stage) {}

  receive(message: ToPage): void {
    const { state, stage } = this;
    switch (message.type) {
      case "models": {
        const list = byId("model", HTMLSelectElement);
        const options = message.models.map(({ path, name }): [string, string] => [path, name]);
        setOptions(list, options, message.chosen ?? "");
        list.hidden = options.length < 2;
        return;
      }
      case "progress":
        showProgress(message.progress);
        return;
      case "details":
        if (message.id === state.selected) this.details = message.details;
        this.describe();
        return;
      case "reveal":
        this.reveal(message.id);
        return;
      case "halted":
        setText(byId("message", HTMLElement), message.reason);
        state.setColours(undefined);
        this.details = null;
        break;
      case "scene":
        this.start(message);
        break;
      case "colours":
        setText(byId("message", HTMLElement), "");
        state.setColours(message.colours);
        break;
      case "shapes":
        for (const batch of message.batches) stage.add(batch);
        for (const id of message.empty) state.empty.add(id);
        this.follow();
    }
    this.update();
  }

  /** Keeps the model in view until the user aims the camera, and makes a flight that is due. */
  follow(): void {
    const { camera } = this.stage;
    if (this.isFlightDue) {
      const boxes = this.boxes((id) => this.state.isSelected(id));
      if (boxes.length === 0) return;
      this.isFlightDue = false;
      // With nothing else drawn yet, there is no place to fly from.
      const flies = boxes.length < this.stage.boxes.size;
      camera.frame(around(boxes), flies, ELEMENT_MARGIN);
      camera.isAimed = true;
    } else if (!camera.isAimed) camera.frame(aroundMost(this.boxes()), false);
  }

  zoomToAll(): void {
    this.stage.camera.isAimed = false;
    this.stage.camera.frame(aroundMost(this.boxes()), true);
  }

  zoomToFailures(): void {
    const boxes = this.boxes((id) => this.state.toneOf(id) === "failing");
    if (boxes.length === 0) return;
    this.stage.camera.isAimed = true;
    this.stage.camera.frame(around(boxes), true, boxes.length === 1 ? ELEMENT_MARGIN : undefined);
  }

  showOnlyFailures(only: boolean): void {
    this.state.onlyFailures = only;
    this.update();
  }

  chooseStorey(storey: StoreyChoice): void {
    this.state.storey = storey;
    send({ type: "storey", storey });
    this.update();
    if (!this.stage.camera.isAimed) this.zoomToAll();
  }

  /** Goes to the next failure, or with -1 to the previous one. */
  step(direction: 1 | -1): void {
    const failures = this.state.failures();
    const index = failures.indexOf(this.state.selected ?? NaN);
    const next = index < 0 ? Math.min(direction, 0) : (index + direction) % failures.length;
    const id = failures.at(next);
    if (id !== undefined) this.reveal(id);
  }

  /** A failure comes first, as it shines through the rest. Further clicks go on to the others. */
  click(pointer: MouseEvent): void {
    const { state } = this;
    const rank = (id: number) => LOOKS.indexOf(state.lookOf(id) ?? "rest");
    const hits = this.stage.under(pointer).sort((one, other) => rank(one) - rank(other));
    const choices = [...new Set(hits.flatMap((id) => [state.paintOf(id).source, id]))];
    const next = (choices.indexOf(state.selected ?? NaN) + 1) % choices.length;
    this.select(choices[next] ?? null);
  }

  select(id: number | null): void {
    this.isFlightDue = false;
    this.state.select(id);
    if (id === null) this.details = null;
    send({ type: "select", id });
    this.update();
  }

  private reveal(id: number): void {
    const product = this.state.products.get(id);
    if (product && !isIn(product, this.state.storey)) this.chooseStorey(product.storey ?? "all");
    this.select(id);
    this.isFlightDue = this.state.hasShape(id) && !this.state.isUnmeshable(id);
    this.follow();
  }

  private start({ scene, keeps }: ToPage & { type: "scene" }): void {
    const { state, stage } = this;
    if (keeps === "nothing") {
      state.storey = "all";
      stage.camera.reset();
    }
    state.setScene(scene);
    send({ type: "storey", storey: state.storey });
    if (keeps === "shapes") return;
    stage.clear();
    state.empty.clear();
    this.select(null);
  }

  /** The boxes of the elements on show. */
  private boxes(isWanted: (id: number) => boolean = () => true): Box3[] {
    const shown = [...this.stage.boxes].filter(([id]) => this.state.lookOf(id) && isWanted(id));
    return shown.map(([, box]) => box);
  }

  private describe(): void {
    showDetails(this.state, this.details, (id) => {
      this.select(id);
      // The button that had the focus is about to go.
      byId("canvas", HTMLElement).focus();
    });
  }

  private update(): void {
    this.stage.arrange(this.state);
    showSummary(this.state);
    this.describe();
    const shown = counted(this.boxes().length, "shape", "shapes");
    const failing = this.boxes((id) => this.state.toneOf(id) === "failing").length;
    byId("canvas", HTMLElement).ariaLabel = `The model in 3D: ${shown}, ${failing} failing`;
  }
}
