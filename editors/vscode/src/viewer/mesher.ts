// Starts, asks and stops the mesher's thread, so that no fault of web-ifc reaches the extension.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Worker } from "node:worker_threads";

import type { Delivery, Order, Start } from "./worker/messages";

/** An order that takes this much longer than it should is stuck on one element. */
const PATIENCE_MS = 30_000;

export class Mesher {
  private worker: Worker | undefined;
  private ending: Error | undefined;
  private waiting: { resolve(answer: unknown): void; reject(error: Error): void } | undefined;
  private readonly current = new Float64Array(new SharedArrayBuffer(8)).fill(NaN);

  /** The element that was under way when the thread ended, if any was. */
  get culprit(): number | undefined {
    return Number.isNaN(this.current[0]) ? undefined : this.current[0];
  }

  async open(file: string): Promise<void> {
    // Read here, where VS Code's list of allowed network shares applies.
    const content = await readFile(file);
    if (this.ending) throw this.ending;
    // A small file lies in a pool with other data, which must not be handed over.
    const isWhole = content.byteLength === content.buffer.byteLength;
    const bytes = isWhole ? content.buffer : new Uint8Array(content).buffer;
    const workerData: Start = { bytes, current: this.current };
    this.worker = new Worker(join(__dirname, "mesher.js"), { workerData, transferList: [bytes] })
      .on("message", (answer) => this.waiting?.resolve(answer))
      .on("error", (error: unknown) => {
        // web-ifc's own exceptions are not errors, and have no words.
        this.end(error instanceof Error ? error : new Error("The mesher gave up."));
      })
      .on("exit", () => {
        this.stop();
      });
    await this.answer();
  }

  async mesh(order: Order): Promise<Delivery> {
    const watchdog = setTimeout(() => {
      this.end(new Error("The mesher got stuck."));
    }, order.milliseconds + PATIENCE_MS);
    try {
      this.worker?.postMessage(order);
      return (await this.answer()) as Delivery;
    } finally {
      clearTimeout(watchdog);
    }
  }

  stop(): void {
    this.end(new Error("The mesher has stopped."));
  }

  private answer(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.ending) reject(this.ending);
      else this.waiting = { resolve, reject };
    });
  }

  private end(error: Error): void {
    this.ending ??= error;
    this.waiting?.reject(this.ending);
    void this.worker?.terminate();
  }
}
