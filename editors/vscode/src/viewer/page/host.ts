// The page's line to the extension.
import type { FromPage, ToPage } from "../messages";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const api = acquireVsCodeApi();

export function send(message: FromPage): void {
  api.postMessage(message);
}

export function listen(receive: (message: ToPage) => void): void {
  window.addEventListener("message", ({ origin, data }: MessageEvent<ToPage>) => {
    if (origin === window.origin) receive(data);
  });
}
