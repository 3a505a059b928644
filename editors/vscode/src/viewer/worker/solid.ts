// Gathers web-ifc's pieces of one element into one mesh, in the model's coordinates.
import { Matrix4, Vector3 } from "three";
import { type FlatMesh, GEOM_TRIANGLES, type IfcAPI } from "web-ifc";

import { creases } from "./creases";

/** web-ifc gives a position and a normal for each vertex. */
const STRIDE = 6;

export interface Solid {
  id: number;
  points: Vector3[];
  triangles: number[];
  edges: number[];
}

/** web-ifc repeats a corner for each face. Merged, faces have neighbours, and take less memory. */
function addPiece(solid: Solid, vertices: Float32Array, indices: Uint32Array, placement: Matrix4) {
  const known = new Map<string, number>();
  const merged: number[] = [];
  for (let start = 0; start < vertices.length; start += STRIDE) {
    const point = new Vector3().fromArray(vertices, start).applyMatrix4(placement);
    // A faulty record can give NaN, which would spoil every box that the piece is in.
    if (!Number.isFinite(point.lengthSq())) return;
    const key = `${tenths(point.x)} ${tenths(point.y)} ${tenths(point.z)}`;
    const index = known.get(key) ?? solid.points.push(point) - 1;
    known.set(key, index);
    merged.push(index);
  }
  for (let start = 0; start < indices.length; start += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => merged[indices[start + corner] ?? -1]);
    if (a === undefined || b === undefined || c === undefined) continue;
    if (a !== b && b !== c && c !== a) solid.triangles.push(a, b, c);
  }
}

/** Tenths of a millimetre. */
function tenths(metres: number): number {
  return Math.round(metres * 10_000);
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
