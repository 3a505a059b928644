// Packs meshes into a few large arrays, which are cheap to send and to draw.
import { Box3, Vector3 } from "three";

import type { Batch, Shape } from "../messages";
import type { Solid } from "./solid";

/** In metres. Within a cell of this size, 32 bits are exact to a twentieth of a millimetre. */
const CELL = 1000;

function pack(origin: Vector3, solids: Solid[]): Batch {
  const count = (length: (solid: Solid) => number) =>
    solids.reduce((sum, solid) => sum + length(solid), 0);
  const positions = new Float32Array(count(({ points }) => points.length * 3));
  const triangles = new Uint32Array(count((solid) => solid.triangles.length));
  const edges = new Uint32Array(count((solid) => solid.edges.length));
  const shapes: Shape[] = [];
  const local = new Vector3();
  let nextPoint = 0;
  for (const solid of solids) {
    const firstPoint = nextPoint;
    const box = new Box3();
    for (const point of solid.points) {
      local.subVectors(point, origin).toArray(positions, 3 * nextPoint++);
      box.expandByPoint(local);
    }
    const append = (target: Uint32Array, indices: number[], start = 0): [number, number] => {
      const shifted = indices.map((index) => firstPoint + index);
      target.set(shifted, start);
      return [start, start + indices.length];
    };
    const previous = shapes.at(-1);
    shapes.push({
      id: solid.id,
      triangles: append(triangles, solid.triangles, previous?.triangles[1]),
      edges: append(edges, solid.edges, previous?.edges[1]),
      min: box.min.toArray(),
      max: box.max.toArray(),
    });
  }
  return { origin: origin.toArray(), positions, triangles, edges, shapes };
}

/** One batch for each cell that the solids lie in. */
export function batchesOf(solids: Solid[]): Batch[] {
  const cells = new Map<string, { origin: Vector3; members: Solid[] }>();
  for (const solid of solids) {
    const origin = (solid.points[0] ?? new Vector3()).clone();
    const key = origin.divideScalar(CELL).round().multiplyScalar(CELL).toArray().join();
    const cell = cells.get(key) ?? { origin, members: [] };
    cell.members.push(solid);
    cells.set(key, cell);
  }
  return [...cells.values()].map(({ origin, members }) => pack(origin, members));
}
