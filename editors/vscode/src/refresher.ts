// Brings a view up to date. One update is under way at most, so fast typing builds no queue.

export class Refresher {
  private isRunning = false;
  private isDue = false;

  /** `update` must not fail. While `canUpdate` says no, requests are dropped. */
  constructor(
    private readonly canUpdate: () => boolean,
    private readonly update: () => Promise<void>,
  ) {}

  readonly request = (): void => {
    this.isDue = true;
    if (!this.isRunning) void this.run();
  };

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.isDue && this.canUpdate()) {
      this.isDue = false;
      await this.update();
    }
    this.isRunning = false;
  }
}
