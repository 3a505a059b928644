// The 3D view's page. It holds no text of the IDS or the model, which its script adds as text.
import { randomUUID } from "node:crypto";

import { Uri, type Webview } from "vscode";

const KEYS =
  "Drag or arrows: orbit. Right-drag or Shift+arrows: pan. Wheel or + and −: zoom. " +
  "N and P: next and previous failure.";

export function pageHtml(webview: Webview, folder: Uri): string {
  const nonce = randomUUID();
  const address = (name: string) => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
  <title>The model in 3D</title>
  <link rel="stylesheet" nonce="${nonce}" href="${address("style.css")}">
</head>
<body>
  <header>
    <h1 id="title"></h1>
    <p id="detail"></p>
    <div id="tools">
      <select id="model" aria-label="Model" hidden></select>
      <select id="storey" aria-label="Storey" hidden></select>
      <button id="zoom-failures" title="Zoom to the failures (F)">Zoom to the failures</button>
      <button id="zoom-all" title="Zoom to all (A)">Zoom to all</button>
      <span class="pair">
        <button id="previous" aria-label="Previous failure" title="Previous failure (P)">‹</button>
        <button id="next" aria-label="Next failure" title="Next failure (N)">›</button>
      </span>
    </div>
  </header>
  <main>
    <div id="stage">
      <canvas id="canvas" tabindex="0" role="application" aria-describedby="keys"></canvas>
      <p id="keys">${KEYS}</p>
      <div id="progress" hidden>
        <span id="progress-text" role="status"></span>
        <span id="progress-count"></span>
        <progress id="progress-bar" aria-label="Shapes made"></progress>
        <button id="progress-button"></button>
      </div>
      <p id="message" role="status">Opening the model…</p>
    </div>
    <aside id="details" aria-label="The chosen element" hidden></aside>
  </main>
  <footer>
    <div id="key">
      <ul id="legend" aria-label="Legend"></ul>
      <label><input id="only-failures" type="checkbox">Only the failures</label>
    </div>
    <p id="notes"></p>
  </footer>
  <script nonce="${nonce}" src="${address("main.js")}"></script>
</body>
</html>`;
}
