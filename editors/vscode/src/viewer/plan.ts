// Decides which elements are meshed next, and when to stop.
import type { Product, Progress, StoreyChoice } from "./messages";
import { isAir, isIn, type Paint, type Products, type Tone } from "./products";

/** No more is meshed than this, even of failing elements, so that the page keeps its memory. */
const MAX_TRIANGLES = 20_000_000;

/** These tell where in the building one is, with few triangles. Trees and chairs can wait. */
const FABRIC = /^IFC(WALL|SLAB|ROOF|COLUMN|STAIR|RAMP|PLATE|FOOTING|PAVEMENT|COURSE)/;

type Queue = Tone | "chosen" | "fabric" | "air";

function queueOf(product: Product, tone: Tone): Queue {
  if (tone !== "rest") return tone;
  if (isAir(product)) return "air";
  return FABRIC.test(product.class) ? "fabric" : "rest";
}

/** What the user looks at. */
export interface Focus {
  products: Products;
  paints: Map<number, Paint>;
  storey: StoreyChoice;
  selected: number | null;
}

export interface Job {
  /** In order. The mesher stops when its time is up, or when it has made so many triangles. */
  ids: number[];
  triangles: number;
}

export interface Plan {
  job?: Job;
  /** How many elements that the view should show are not meshed yet. */
  left: number;
  /** The triangles of the context so far. */
  spent: number;
  progress: Progress;
}

/**
 * `meshed` holds the triangles of each element that has been tried. The budget is for the context:
 * the elements of the chosen storey that do not fail.
 */
export function plan(focus: Focus, meshed: Map<number, number>, budget: number): Plan {
  const { products, paints, storey, selected } = focus;
  const chosen = selected === null ? new Set() : products.withParts(selected);
  const queues: Record<Queue, number[]> = {
    chosen: [],
    failing: [],
    nearMiss: [],
    waived: [],
    passing: [],
    fabric: [],
    rest: [],
    air: [],
  };
  let total = 0;
  let spent = 0;
  for (const product of products.all) {
    const { id, hasShape } = product;
    const tone = paints.get(id)?.tone ?? "rest";
    const isContext = tone !== "failing" && isIn(product, storey);
    const triangles = meshed.get(id);
    if (triangles !== undefined) {
      total += triangles;
      if (isContext) spent += triangles;
    } else if (hasShape && chosen.has(id)) queues.chosen.push(id);
    else if (hasShape && (isContext || tone === "failing")) {
      queues[queueOf(product, tone)].push(id);
    }
  }

  const urgent = [...queues.chosen, ...queues.failing];
  const { nearMiss, waived, passing, fabric, rest } = queues;
  const context = [...nearMiss, ...waived, ...passing, ...fabric, ...rest];
  const left = urgent.length + context.length;
  const stop = (progress: Progress) => ({ left, spent, progress });
  const go = (ids: number[], triangles: number): Plan => ({
    job: { ids, triangles: Math.min(triangles, MAX_TRIANGLES - total) },
    left,
    spent,
    progress: { state: "meshing", done: meshed.size, left: left + queues.air.length },
  });
  // Air is not shown yet. It is meshed last, so that it is there when the cursor asks for it.
  const canGoOn = spent < budget && total < MAX_TRIANGLES;
  if (left === 0 && !(canGoOn && queues.air.length > 0)) return stop({ state: "done" });
  if (total >= MAX_TRIANGLES) return stop({ state: "full", left, triangles: MAX_TRIANGLES });
  if (urgent.length > 0) return go(urgent, MAX_TRIANGLES);
  if (spent >= budget) return stop({ state: "budget", left, triangles: budget });
  return go([...context, ...queues.air], budget - spent);
}
