// What the server adds to the Language Server Protocol.
import { NotificationType, type Range } from "vscode-languageclient/node";

export interface ModelStatus {
  path: string;
  state: "loading" | "checking" | "ready" | "stale" | "error";
  message?: string | null;
  /** These two count specifications. */
  passed: number;
  total: number;
  /** This counts failures, each of one element and one requirement. */
  waived?: number;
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
  /** There is none until every specification is checked. */
  unchecked?: Unchecked | null;
}

/** The physical elements and spaces that no specification selects. */
export interface Unchecked {
  text: string;
  count: number;
  classes: { class: string; count: number; elements: Element[] }[];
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
  /** Elements whose every failure is waived. They are not in `failed`. */
  waived?: number;
  waivedRequirements?: WaivedRequirement[];
}

export interface WaivedRequirement {
  label: string;
  range: Range;
  waived: number;
  waivers: Waiver[];
}

/** The elements of one cause that have the same justification and date. */
export interface Waiver extends Cause {
  justification: string;
  until: string | null;
}

/** What `ids-lsp.waive` takes. With the STEP id of an element, it means only that one. */
export interface Waivable {
  element?: number | null;
}

export interface WaiverChoice {
  title: string;
  failures: Waivable;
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
  waivable?: Waivable;
}

export interface Cause {
  text: string;
  count: number;
  elements: Element[];
  /** Only the cause of a failure has this. */
  waivable?: Waivable;
}

export interface Element {
  id: number;
  class: string;
  globalId: string | null;
  name: string | null;
}
