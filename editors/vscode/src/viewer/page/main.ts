// The page's entry point: it connects the controls, the keys and the extension to the view.
import { byId, setText } from "./dom";
import { listen, send } from "./host";
import { Stage } from "./stage";
import { View } from "./view";

/** A pointer that moves further than this, in pixels, drags and does not click. */
const SLIP = 4;
const NO_WEBGL =
  "The model cannot be drawn, because WebGL is not available here. It is still being checked. " +
  "Update the graphics driver, or let VS Code use hardware acceleration, and start VS Code again.";
const LOST = "The graphics card has stopped drawing. If the model does not return, open it again.";

const canvas = byId("canvas", HTMLCanvasElement);
const message = byId("message", HTMLElement);

function connectControls(view: View): void {
  const actions = {
    "zoom-failures": view.zoomToFailures.bind(view),
    "zoom-all": view.zoomToAll.bind(view),
    previous: view.step.bind(view, -1),
    next: view.step.bind(view, 1),
  };
  for (const [id, action] of Object.entries(actions)) byId(id, HTMLElement).onclick = action;

  const onlyFailures = byId("only-failures", HTMLInputElement);
  onlyFailures.onchange = () => {
    view.showOnlyFailures(onlyFailures.checked);
  };
  const storey = byId("storey", HTMLSelectElement);
  storey.onchange = () => {
    const { value } = storey;
    view.chooseStorey(value === "all" || value === "none" ? value : Number(value));
  };
  const model = byId("model", HTMLSelectElement);
  model.onchange = () => {
    send({ type: "model", path: model.value });
  };
}

function connectCanvas(view: View, stage: Stage): void {
  const keys: Partial<Record<string, () => void>> = {
    f: view.zoomToFailures.bind(view),
    a: view.zoomToAll.bind(view),
    n: view.step.bind(view, 1),
    p: view.step.bind(view, -1),
    escape: view.select.bind(view, null),
  };
  canvas.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // On a Cyrillic or Greek keyboard, a letter's key is known by its place.
    const action = keys[event.key.toLowerCase()] ?? keys[letterAt(event)];
    action?.();
    if (action ?? stage.camera.press(event)) event.preventDefault();
  };
  let pressed: PointerEvent | undefined;
  canvas.onpointerdown = (event) => (pressed = event);
  canvas.onpointerup = (event) => {
    if (!pressed || event.button !== 0) return;
    if (Math.hypot(event.x - pressed.x, event.y - pressed.y) <= SLIP) view.click(event);
  };
  canvas.addEventListener("webglcontextlost", () => {
    setText(message, LOST);
  });
  canvas.addEventListener("webglcontextrestored", () => {
    if (message.textContent === LOST) setText(message, "");
  });
  new ResizeObserver(view.follow.bind(view)).observe(canvas);
}

function letterAt({ key, code }: KeyboardEvent): string {
  return /^[a-z]$/i.test(key) ? "" : code.replace(/^Key/, "").toLowerCase();
}

function start(): void {
  let stage: Stage;
  try {
    stage = new Stage(canvas);
  } catch {
    document.body.dataset.drawing = "impossible";
    setText(message, NO_WEBGL);
    send({ type: "noWebGl" });
    return;
  }
  const view = new View(stage);
  connectControls(view);
  connectCanvas(view, stage);
  listen(view.receive.bind(view));
  send({ type: "ready" });
}

start();
