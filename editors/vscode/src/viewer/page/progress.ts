// The box that shows how far meshing has come, and why it has stopped.
import type { Progress } from "../messages";
import { byId, setText } from "./dom";
import { send } from "./host";
import { number, progressWords } from "./words";

export function showProgress(progress: Progress): void {
  const { text, action } = progressWords(progress);
  const isRunning = progress.state === "reading" || progress.state === "meshing";
  const box = byId("progress", HTMLElement);
  box.hidden = text === "";
  box.dataset.state = progress.state;
  setText(byId("progress-text", HTMLElement), text);

  const bar = byId("progress-bar", HTMLProgressElement);
  const count = byId("progress-count", HTMLElement);
  bar.hidden = !isRunning;
  count.hidden = progress.state !== "meshing";
  if (progress.state === "meshing") {
    bar.max = progress.done + progress.left;
    bar.value = progress.done;
    setText(count, `${number(bar.value)} of ${number(bar.max)}`);
  } else bar.removeAttribute("value");

  const button = byId("progress-button", HTMLButtonElement);
  button.hidden = action === undefined;
  setText(button, action ?? "");
  button.onclick = () => {
    send({ type: isRunning ? "cancel" : "resume" });
  };
}
