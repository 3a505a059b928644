// What VS Code gives to the script of a webview. A browser has no such function.
declare const acquireVsCodeApi: (() => { postMessage(message: object): void }) | undefined;
