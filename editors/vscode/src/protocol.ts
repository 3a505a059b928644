// What the server adds to the Language Server Protocol.
import { NotificationType, type Range } from "vscode-languageclient/node";

export interface ModelStatus {
  path: string;
  state: "loading" | "checking" | "ready" | "stale" | "error";
  message?: string | null;
  /** These two count specifications. */
  passed: number;
  total: number;
}

export const statusNotification = new NotificationType<{ uri: string; models: ModelStatus[] }>(
  "ids-lsp/status",
);

/** The answer to the command `ids-lsp.results`. */
export interface Results {
  models: ModelResult[];
}

export interface ModelResult {
  path: string;
  specifications: Specification[];
}

export interface Specification {
  name: string;
  range: Range;
  status: "pass" | "fail" | "invalid";
  applicable: number;
  failed: number;
  warnings: string[];
  /** The same warnings, with their elements. An older server sends none. */
  warningDetails?: Warning[];
  requirements: Requirement[];
}

export interface Warning {
  /** The first line stands alone. */
  text: string;
  range: Range;
  count: number;
  causes: Cause[];
}

export interface Requirement {
  label: string;
  range: Range;
  failed: number;
  causes: Cause[];
}

export interface Cause {
  text: string;
  count: number;
  elements: Element[];
}

export interface Element {
  id: number;
  class: string;
  globalId: string | null;
  name: string | null;
}
