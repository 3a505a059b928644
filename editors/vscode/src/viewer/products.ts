// A model's products with their parts, and the colour that a verdict gives to each.
import type { Colours, Product, StoreyChoice } from "./messages";

export type Tone = "failing" | "nearMiss" | "waived" | "passing" | "rest";

export interface Paint {
  tone: Tone;
  /** The element that the verdict is about: this one, or an assembly that it is a part of. */
  source: number;
}

/** The worst comes first. */
export function verdicts(colours: Colours | undefined): [Tone, number[]][] {
  return [
    ["failing", colours?.failing ?? []],
    ["nearMiss", colours?.nearMisses ?? []],
    ["waived", colours?.waived ?? []],
    ["passing", colours?.passing ?? []],
  ];
}

/** Spaces and openings are air. Drawn as solids, they would hide what is built. */
export function isAir({ kind }: Product): boolean {
  return kind === "space" || kind === "opening";
}

export function isIn({ storey }: Product, choice: StoreyChoice): boolean {
  return choice === "all" || (storey ?? "none") === choice;
}

export class Products {
  private readonly byId = new Map<number, Product>();
  private readonly parts = new Map<number, number[]>();

  constructor(readonly all: Product[]) {
    for (const product of all) {
      this.byId.set(product.id, product);
      if (product.whole === null) continue;
      const siblings = this.parts.get(product.whole) ?? [];
      siblings.push(product.id);
      this.parts.set(product.whole, siblings);
    }
  }

  get(id: number): Product | undefined {
    return this.byId.get(id);
  }

  /** The element, its parts and theirs. A set, because a faulty model can hold a circle. */
  withParts(id: number): Set<number> {
    const found = new Set([id]);
    for (const whole of found) {
      for (const part of this.parts.get(whole) ?? []) found.add(part);
    }
    return found;
  }

  /** An assembly is seen only in its parts, so a part takes the worse of the two verdicts. */
  paint(colours: Colours | undefined): Map<number, Paint> {
    const paints = new Map<number, Paint>();
    for (const [tone, ids] of verdicts(colours)) {
      for (const id of ids) {
        if (!paints.has(id)) paints.set(id, { tone, source: id });
      }
      for (const source of ids.filter((id) => this.parts.has(id))) {
        for (const part of this.withParts(source)) {
          if (!paints.has(part)) paints.set(part, { tone, source });
        }
      }
    }
    return paints;
  }
}
