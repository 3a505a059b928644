// The reading view's requests to the server, and the messages of its page.
import { RequestType } from "vscode-languageclient/node";

export interface Page {
  /** A whole page with no content yet. Its policy allows only its own style and script. */
  html: string;
}

export const pageRequest = new RequestType<object, Page, void>("ids-lsp/readingPage");

/** What has changed since the revision that the page shows. Only the page reads the rest. */
export interface Update {
  revision: number;
}

/** The answer is null if the document is not open. */
export const updateRequest = new RequestType<
  { uri: string; since: number | null },
  Update | null,
  void
>("ids-lsp/readingUpdate");

/** Lines count from zero. */
export type ToPage =
  | { type: "update"; update: Update }
  | { type: "scroll"; line: number }
  | { type: "cursor"; line: number }
  | { type: "halted"; reason: string };

export type FromPage =
  | { type: "ready" }
  | { type: "scrolled"; line: number }
  | { type: "source"; line: number }
  | { type: "show3d"; line: number; model: string };
