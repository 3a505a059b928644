// What the page knows and what the user has chosen, and how each element looks as a result.
import type { Colours, Scene, StoreyChoice } from "../messages";
import { isAir, isIn, type Paint, Products, type Tone } from "../products";
import type { Appearance, Look } from "./looks";

export class State implements Appearance {
  products = new Products([]);
  storeys: Scene["storeys"] = [];
  colours: Colours | undefined;
  storey: StoreyChoice = "all";
  onlyFailures = false;
  selected: number | null = null;
  /** The elements that the mesher made nothing of. */
  readonly empty = new Set<number>();
  private paints = new Map<number, Paint>();
  private selection = new Set<number>();
  private readonly shapes = new Map<number, number[]>();

  /** Keeps the storey by its name, as a new export numbers everything anew. */
  setScene({ elements, storeys }: Scene): void {
    const before = this.storeys.find(({ id }) => id === this.storey);
    const namesakes = storeys.filter(({ name }) => name === before?.name);
    const again = namesakes.find(({ id }) => id === this.storey) ?? namesakes[0];
    this.storey = again?.id ?? "all";
    this.storeys = storeys;
    this.products = new Products(elements);
    this.shapes.clear();
    this.setColours(undefined);
  }

  setColours(colours: Colours | undefined): void {
    this.colours = colours;
    this.paints = this.products.paint(colours);
  }

  select(id: number | null): void {
    this.selected = id;
    this.selection = id === null ? new Set() : this.products.withParts(id);
  }

  paintOf(id: number): Paint {
    return this.paints.get(id) ?? { tone: "rest", source: id };
  }

  toneOf(id: number): Tone {
    return this.paints.get(id)?.tone ?? "rest";
  }

  isSelected(id: number): boolean {
    return this.selection.has(id);
  }

  lookOf(id: number): Look | undefined {
    const product = this.products.get(id);
    if (!product) return undefined;
    const tone = this.toneOf(id);
    const isFilteredOut = !isIn(product, this.storey) || (this.onlyFailures && tone !== "failing");
    const isIdleAir = isAir(product) && tone === "rest";
    if ((isFilteredOut || isIdleAir) && !this.isSelected(id)) return undefined;
    return isAir(product) ? `${tone}Air` : tone;
  }

  /** The failing elements of the chosen storey. What is no product is in no storey. */
  failures(): number[] {
    return (this.colours?.failing ?? []).filter((id) => {
      const product = this.products.get(id);
      return product ? isIn(product, this.storey) : this.storey === "all";
    });
  }

  /** Whether the model gives the element or any part of it a shape. */
  hasShape(id: number): boolean {
    return this.shapesOf(id).length > 0;
  }

  /** Whether it has shapes, and the mesher made nothing of any. */
  isUnmeshable(id: number): boolean {
    const shapes = this.shapesOf(id);
    return shapes.length > 0 && shapes.every((part) => this.empty.has(part));
  }

  /** Remembered, since the notes ask this of every element after each key. */
  private shapesOf(id: number): number[] {
    const shapes =
      this.shapes.get(id) ??
      [...this.products.withParts(id)].filter((part) => this.products.get(part)?.hasShape);
    this.shapes.set(id, shapes);
    return shapes;
  }
}
