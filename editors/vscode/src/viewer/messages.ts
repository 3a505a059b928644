// What the server, the extension and the 3D view's page tell each other. Ids are STEP ids.

/** Every product of a model. */
export interface Scene {
  file: string;
  /** It changes with the file, and not when the server reads the same file again or restarts. */
  revision: number;
  /** The lowest comes first. */
  storeys: { id: number; name: string | null }[];
  elements: Product[];
}

export interface Product {
  id: number;
  class: string;
  kind: "element" | "space" | "opening" | "other";
  hasShape: boolean;
  storey: number | null;
  /** The assembly that it is a part of. */
  whole: number | null;
}

/** The verdict of what is under the cursor. The lists are disjoint, and not only of products. */
export interface Colours {
  revision: number;
  isStale: boolean;
  state: "ready" | "checking" | "invalid";
  title: string;
  detail: string | null;
  failing: number[];
  passing: number[];
  nearMisses: number[];
  waived?: number[];
}

export interface Details {
  id: number;
  class: string;
  name: string | null;
  globalId: string | null;
  reasons: Reason[];
  groups: { title: string; rows: [string, string][] }[];
}

export interface Reason {
  kind: "failure" | "waived" | "warning";
  specification: string;
  requirement: string | null;
  text: string;
  /** Why a waived failure is accepted, and until when. */
  justification?: string | null;
  range: { start: { line: number } };
}

export type Point = [number, number, number];

/** Shapes that lie near each other, in metres, with Y up. */
export interface Batch {
  /** The positions count from here, as 32 bits are too coarse for map coordinates. */
  origin: Point;
  positions: Float32Array;
  triangles: Uint32Array;
  edges: Uint32Array;
  shapes: Shape[];
}

export interface Shape {
  id: number;
  /** Where its indices start and end in the batch's arrays. */
  triangles: [number, number];
  edges: [number, number];
  /** Its box, from the batch's origin. */
  min: Point;
  max: Point;
}

/** The elements of one storey, those in no storey, or all. */
export type StoreyChoice = number | "none" | "all";

export type Progress =
  | { state: "reading" | "done" }
  | { state: "meshing"; done: number; left: number }
  | { state: "cancelled"; left: number }
  | { state: "budget" | "full"; left: number; triangles: number }
  | { state: "failed"; reason: string };

export type ToPage =
  | { type: "models"; models: { path: string; name: string }[]; chosen: string | undefined }
  | { type: "halted"; reason: string }
  | { type: "scene"; scene: Scene; keeps: "shapes" | "camera" | "nothing" }
  | { type: "colours"; colours: Colours }
  /** The mesher made nothing of the elements in `empty`. */
  | { type: "shapes"; batches: Batch[]; empty: number[] }
  | { type: "progress"; progress: Progress }
  | { type: "reveal"; id: number }
  | { type: "details"; id: number; details: Details | null };

export type FromPage =
  | { type: "ready" }
  | { type: "noWebGl" }
  | { type: "model"; path: string }
  | { type: "storey"; storey: StoreyChoice }
  | { type: "select"; id: number | null }
  | { type: "source"; line: number }
  | { type: "cancel" }
  | { type: "resume" };
