// Meshes one version of a model's file, a slice at a time, so that what is wanted now comes next.
import { Mesher } from "./mesher";
import type { Progress, ToPage } from "./messages";
import { type Focus, type Job, plan } from "./plan";
import type { Delivery } from "./worker/messages";

/** The first slice is short, to show something soon. Later ones are long, as each costs a frame. */
const FIRST_SLICE_MS = 100;
const LONGEST_SLICE_MS = 1000;
/** The thread holds several times the file's size, so it does not stay for long without work. */
const IDLE_MS = 120_000;
/** An element that ends the thread is left out, but the model must then be opened again. */
const MAX_CRASHES = 5;

export class Meshing {
  /** The triangles of each element that has been tried. */
  private readonly meshed = new Map<number, number>();
  private focus: Focus | undefined;
  private mesher: Mesher | undefined;
  private progress: Progress | undefined;
  /** The triangles that had been spent when the user last asked for more. */
  private granted = 0;
  private crashes = 0;
  private isRunning = false;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly file: string,
    private readonly budget: () => number,
    private readonly post: (message: ToPage) => void,
  ) {}

  aim(focus: Focus): void {
    this.focus = focus;
    if (this.progress?.state === "cancelled") this.cancel();
    else void this.run();
  }

  cancel(): void {
    this.report({ state: "cancelled", left: this.plan()?.left ?? 0 });
    this.release();
  }

  resume(): void {
    if (this.progress?.state === "budget") this.granted = this.plan()?.spent ?? 0;
    this.crashes = 0;
    this.progress = undefined;
    void this.run();
  }

  dispose(): void {
    this.focus = undefined;
    this.release();
  }

  private plan() {
    return this.focus && plan(this.focus, this.meshed, this.granted + this.budget());
  }

  private report(progress: Progress): void {
    if (JSON.stringify(progress) === JSON.stringify(this.progress)) return;
    this.progress = progress;
    this.post({ type: "progress", progress });
  }

  private release(): void {
    clearTimeout(this.idleTimer);
    this.mesher?.stop();
    this.mesher = undefined;
  }

  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    let milliseconds = FIRST_SLICE_MS;
    while (this.progress?.state !== "cancelled" && this.progress?.state !== "failed") {
      const next = this.plan();
      if (!next) break;
      const mustOpen = next.job && !this.mesher;
      this.report(mustOpen ? { state: "reading" } : next.progress);
      if (!next.job) break;
      await this.step(next.job, milliseconds);
      if (!mustOpen) milliseconds = Math.min(2 * milliseconds, LONGEST_SLICE_MS);
    }
    this.isRunning = false;
    const products = this.focus?.products.all ?? [];
    if (products.every(({ id, hasShape }) => !hasShape || this.meshed.has(id))) this.release();
  }

  /** Opens the model or does the job. Opening takes long, so the job is planned again after it. */
  private async step(job: Job, milliseconds: number): Promise<void> {
    clearTimeout(this.idleTimer);
    const isOpen = this.mesher !== undefined;
    const mesher = (this.mesher ??= new Mesher());
    try {
      if (isOpen) this.take(await mesher.mesh({ ...job, milliseconds }));
      else await mesher.open(this.file);
      if (mesher === this.mesher) this.idleTimer = setTimeout(this.release.bind(this), IDLE_MS);
    } catch (error) {
      // A mesher that we have let go of was stopped on purpose.
      if (mesher !== this.mesher) return;
      this.release();
      const { culprit } = mesher;
      if (culprit !== undefined && ++this.crashes <= MAX_CRASHES) {
        this.take({ batches: [], empty: [culprit] });
        return;
      }
      const reason = error instanceof Error ? error.message : String(error);
      this.report({ state: "failed", reason });
    }
  }

  private take({ batches, empty }: Delivery): void {
    if (!this.focus) return;
    for (const id of empty) this.meshed.set(id, 0);
    for (const { id, triangles } of batches.flatMap(({ shapes }) => shapes)) {
      this.meshed.set(id, (triangles[1] - triangles[0]) / 3);
    }
    this.post({ type: "shapes", batches, empty });
  }
}
