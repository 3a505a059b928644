// Gathers web-ifc's pieces of one element into one mesh, in the model's coordinates.
import { Matrix4, Vector3 } from "three";
import { type FlatMesh, GEOM_TRIANGLES, type IfcAPI } from "web-ifc";

import { creases } from "./creases";

/** web-ifc gives a position and a normal for each vertex. */
const STRIDE = 6;
/** In metres. Corners that round to the same multiple of this are one. */
const GRAIN = 0.0001;

export interface Solid {
  id: number;
  points: Vector3[];
  triangles: number[];
  edges: number[];
}

/** web-ifc repeats a corner for each face. Merged, faces have neighbours, and take less memory. */
function addPiece(solid: Solid, vertices: Float32Array, indices: Uint32Array, placement: Matrix4) {
  const known = new Map<number, number>();
  const merged = new Uint32Array(vertices.length / STRIDE);
  const point = new Vector3();
  for (let vertex = 0; vertex < merged.length; vertex++) {
    point.fromArray(vertices, vertex * STRIDE).applyMatrix4(placement);
    // A faulty record can give NaN, which would spoil every box that the piece is in.
    if (!Number.isFinite(point.lengthSq())) return;
    const key = hash(point);
    let index = known.get(key);
    if (index === undefined || !isSame(point, solid.points[index])) {
      index = solid.points.push(point.clone()) - 1;
      known.set(key, index);
    }
    merged[vertex] = index;
  }
  const corner = (at: number) => merged[indices[at] ?? merged.length];
  for (let start = 0; start < indices.length; start += 3) {
    const [a, b, c] = [corner(start), corner(start + 1), corner(start + 2)];
    if (a === undefined || b === undefined || c === undefined) continue;
    if (a !== b && b !== c && c !== a) solid.triangles.push(a, b, c);
  }
}

/** Of 30 bits, which a map finds much sooner than a text. */
function hash({ x, y, z }: Vector3): number {
  const mix = (metres: number, prime: number) => Math.imul(Math.round(metres / GRAIN), prime);
  return (mix(x, 73856093) + mix(y, 19349663) + mix(z, 83492791)) & 0x3fffffff;
}

function isSame(point: Vector3, other: Vector3 | undefined): boolean {
  return other !== undefined && point.manhattanDistanceTo(other) <= 3 * GRAIN;
}

export function solidOf(api: IfcAPI, model: number, { expressID, geometries }: FlatMesh): Solid {
  const solid: Solid = { id: expressID, points: [], triangles: [], edges: [] };
  for (let index = 0; index < geometries.size(); index++) {
    const { geometryExpressID, geomType, flatTransformation } = geometries.get(index);
    if (geomType !== GEOM_TRIANGLES) continue;
    const piece = api.GetGeometry(model, geometryExpressID);
    const vertices = api.GetVertexArray(piece.GetVertexData(), piece.GetVertexDataSize());
    const indices = api.GetIndexArray(piece.GetIndexData(), piece.GetIndexDataSize());
    piece.delete();
    addPiece(solid, vertices, indices, new Matrix4().fromArray(flatTransformation));
  }
  solid.edges = creases(solid.points, solid.triangles);
  return solid;
}
