// The status bar item: the linked model, and how many specifications it passes.
import { basename } from "node:path";

import { type StatusBarItem, ThemeColor } from "vscode";

import type { ModelStatus } from "./protocol";
import { withoutIcons } from "./text";

function summary({ state, passed, total }: ModelStatus): string {
  if (state === "error") return "cannot be read";
  if (state === "loading") return "loading";
  return `${passed}/${total} pass${state === "stale" ? " (out of date)" : ""}`;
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
    const text =
      models.length > 2 ? `${passing.length}/${models.length} models pass` : lines.join(", ");
    item.text = `$(${icon(models)}) ${withoutIcons(text)}`;
    item.tooltip = [...lines, ...models.flatMap(({ message }) => message ?? [])].join("\n");
    item.command = "ids.results.focus";
  }
  item.show();
}
