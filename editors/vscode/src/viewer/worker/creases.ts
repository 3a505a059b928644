// Finds the edges that outline a mesh, so that neighbours of one colour can be told apart.
import { Triangle, Vector3 } from "three";

/** Faces that meet at less than this count as one curved surface. A circle has 30° steps. */
const SMOOTH = Math.cos((35 * Math.PI) / 180);

/** Pairs of points: the edges where faces meet at an angle, and those of only one face. */
export function creases(points: Vector3[], triangles: number[]): number[] {
  const edges: number[] = [];
  const unpaired = new Map<number, Vector3>();
  const meet = (from: number, to: number, normal: Vector3) => {
    const key = Math.min(from, to) * points.length + Math.max(from, to);
    const other = unpaired.get(key);
    if (!other) {
      unpaired.set(key, normal);
      return;
    }
    unpaired.delete(key);
    // Exporters do not agree on which side of a face is its front.
    if (Math.abs(other.dot(normal)) < SMOOTH) edges.push(from, to);
  };
  const face = new Triangle();
  for (let start = 0; start < triangles.length; start += 3) {
    const [a, b, c] = [triangles[start] ?? 0, triangles[start + 1] ?? 0, triangles[start + 2] ?? 0];
    const normal = face.setFromPointsAndIndices(points, a, b, c).getNormal(new Vector3());
    meet(a, b, normal);
    meet(b, c, normal);
    meet(c, a, normal);
  }
  for (const key of unpaired.keys()) {
    edges.push(Math.floor(key / points.length), key % points.length);
  }
  return edges;
}
