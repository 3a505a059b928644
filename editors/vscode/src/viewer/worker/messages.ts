// What the extension and the mesher's thread tell each other.
import type { Batch } from "../messages";

export interface Start {
  /** The model's file, as it is on disk. */
  bytes: ArrayBuffer;
  /** Shared memory, which names the element under way, even if the thread hangs or dies. */
  current: Float64Array;
}

/** The thread meshes these in order, until the time or the triangles are used up. */
export interface Order {
  ids: number[];
  triangles: number;
  milliseconds: number;
}

export interface Delivery {
  batches: Batch[];
  /** The elements that gave no triangle. */
  empty: number[];
}
