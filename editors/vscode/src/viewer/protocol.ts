// The 3D view's requests. Each answers null if the IDS is not open or the model is not loaded.
import { type Position, RequestType } from "vscode-languageclient/node";

import type { Colours, Details, Scene } from "./messages";

export interface Subject {
  uri: string;
  /** The model's path, as the status notification gives it. */
  model: string;
}

export const sceneRequest = new RequestType<Subject, Scene | null, void>("ids-lsp/scene");

export const coloursRequest = new RequestType<
  Subject & { position: Position },
  Colours | null,
  void
>("ids-lsp/colours");

export const elementRequest = new RequestType<Subject & { id: number }, Details | null, void>(
  "ids-lsp/element",
);
