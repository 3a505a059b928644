// The mesher's thread: it opens one model with web-ifc, and meshes the elements that it is told to.
import { parentPort, workerData } from "node:worker_threads";

import { IfcAPI, LogLevel } from "web-ifc";

import { batchesOf } from "./batches";
import type { Delivery, Order, Start } from "./messages";
import { type Solid, solidOf } from "./solid";
import { stepText } from "./source";

const { bytes, current } = workerData as Start;
const api = new IfcAPI();

function deliver(model: number, order: Order): Delivery {
  const deadline = performance.now() + order.milliseconds;
  const solids: Solid[] = [];
  const empty: number[] = [];
  let triangles = 0;
  for (const id of order.ids) {
    current[0] = id;
    const before = solids.length;
    // The pieces are freed when the callback returns.
    api.StreamMeshes(model, [id], (mesh) => {
      const solid = solidOf(api, model, mesh);
      if (solid.triangles.length > 0) solids.push(solid);
      triangles += solid.triangles.length / 3;
    });
    if (solids.length === before) empty.push(id);
    if (triangles >= order.triangles || performance.now() >= deadline) break;
  }
  current[0] = NaN;
  return { batches: batchesOf(solids), empty };
}

/** What is thrown here or in an order ends the thread, and reaches the extension as an error. */
async function start(): Promise<void> {
  await api.Init(undefined, true);
  api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(stepText(new Uint8Array(bytes)));
  if (model < 0) throw new Error("The mesher does not know the file's format or schema.");
  parentPort?.on("message", (order: Order) => {
    parentPort?.postMessage(deliver(model, order));
  });
  parentPort?.postMessage("open");
}

start().catch((error: unknown) => {
  // The extension host can have unhandled rejections ignored, but never an exception.
  setImmediate(() => {
    throw error;
  });
});
