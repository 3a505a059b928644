// The results tree of the current IDS.
import { basename } from "node:path";

import { env, EventEmitter, type TreeDataProvider, TreeItem, Uri, window, workspace } from "vscode";

import type { Current } from "./current";
import { goTo } from "./editor";
import type { Results } from "./protocol";
import { type Row, topRows } from "./rows";
import type { Server } from "./server";
import type { Place } from "./viewer/viewers";

export class ResultsTree implements TreeDataProvider<Row> {
  private readonly changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view;

  constructor(
    private readonly server: Server,
    private readonly current: Current,
  ) {
    this.view = window.createTreeView("ids.results", {
      treeDataProvider: this,
      showCollapseAll: true,
    });
  }

  refresh(): void {
    const { document } = this.current;
    const models = document ? this.server.models(document) : [];
    this.view.description = models.map(({ path }) => basename(path)).join(", ");
    this.view.message =
      this.server.failure ?? models.flatMap(({ message }) => message ?? []).join("\n");
    // A check is under way after each keystroke. Its end brings another refresh.
    if (!models.some(({ state }) => state === "checking")) this.changed.fire(undefined);
  }

  getTreeItem(row: Row): TreeItem {
    return Object.assign(new TreeItem(row.label), row);
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    if (parent) return parent.children?.() ?? [];
    const { document } = this.current;
    if (!document || this.server.models(document).length === 0) return [];
    const results = (await this.server.execute("results", document.uri)) as Results | null;
    return topRows(results?.models ?? [], document.uri);
  }

  dispose(): void {
    this.view.dispose();
  }
}

export async function copyGlobalIds({ failures = [] }: Row): Promise<void> {
  const globalIds = new Set(
    failures.flatMap(({ elements }) => elements).flatMap(({ globalId }) => globalId || []),
  );
  await env.clipboard.writeText([...globalIds].join("\n"));
  const copied = `Copied ${globalIds.size} GlobalId${globalIds.size === 1 ? "" : "s"}`;
  if (failures.some(({ count, elements }) => elements.length < count)) {
    void window.showWarningMessage(
      `${copied}, but there are more elements. A CSV or BCF report has them all.`,
    );
  } else {
    window.setStatusBarMessage(copied, 5000);
  }
}

/** Shows what was drafted, which may lie far below the part of the IDS that is in view. */
export async function draftSpecification(server: Server, place: Place, name: string) {
  await server.execute("draftSpecification", place.uri, place.model, name);
  const document = await workspace.openTextDocument(Uri.parse(place.uri));
  const start = [...document.getText().matchAll(/<([\w.-]+:)?specification\s/g)].at(-1)?.index;
  await goTo(document, document.positionAt(start ?? 0).line);
}
