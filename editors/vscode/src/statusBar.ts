// The status bar item: the linked model, and how many specifications it passes.
import { basename } from "node:path";

import { type StatusBarItem, ThemeColor } from "vscode";

import type { ModelStatus } from "./protocol";
import { withoutIcons } from "./text";

function summary({ state, passed, total, waived = 0 }: ModelStatus): string {
  if (state === "error") return "cannot be read";
  if (state === "loading") return "loading";
  const outOfDate = state === "stale" ? " (out of date)" : "";
  return `${passed}/${total} pass${butWaived(waived)}${outOfDate}`;
}

/** What follows a count of passes. */
export function butWaived(failures: number): string {
  return failures === 0 ? "" : `, ${failures} failure${failures === 1 ? "" : "s"} waived`;
}

function icon(models: ModelStatus[]): string {
  if (models.some(({ state }) => state === "loading" || state === "checking")) return "sync~spin";
  if (models.some(({ state }) => state !== "ready")) return "warning";
  return models.every(({ passed, total }) => passed === total) ? "pass" : "error";
}

export function showStatus(
  item: StatusBarItem,
  models: ModelStatus[],
  failure: string | undefined,
): void {
  item.backgroundColor = failure ? new ThemeColor("statusBarItem.errorBackground") : undefined;
  if (failure) {
    item.text = "$(error) IDS server stopped";
    item.tooltip = `${failure}\nClick to restart it.`;
    item.command = "ids.restart";
  } else if (models.length === 0) {
    item.text = "$(link) Link a model";
    item.tooltip = "Check an IFC model against this IDS as you type";
    item.command = "ids.linkModel";
  } else {
    const lines = models.map((model) => `${basename(model.path)}: ${summary(model)}`);
    const passing = models.filter(
      ({ state, passed, total }) => state === "ready" && passed === total,
    );
    const waived = models.reduce((sum, model) => sum + (model.waived ?? 0), 0);
    const ofAll = `${passing.length}/${models.length} models pass${butWaived(waived)}`;
    const text = models.length > 2 ? ofAll : lines.join(", ");
    item.text = `$(${icon(models)}) ${withoutIcons(text)}`;
    item.tooltip = [...lines, ...models.flatMap(({ message }) => message ?? [])].join("\n");
    item.command = "ids.results.focus";
  }
  item.show();
}
