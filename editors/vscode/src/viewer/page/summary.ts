// The words around the picture: the title, the storeys, the legend, and what cannot be shown.
import { isAir, type Tone, verdicts } from "../products";
import { byId, make, setOptions, setText } from "./dom";
import type { State } from "./state";
import { counted, legendLabel, missing } from "./words";

const SIGNS: Record<Tone, string> = {
  failing: "✕",
  nearMiss: "!",
  waived: "§",
  passing: "✓",
  rest: "",
};
const MEANINGS: Record<Tone, string> = {
  failing: "Red with stripes: elements that fail",
  nearMiss: "Amber: elements that are left out by a near miss",
  waived: "Violet: elements whose failures are all waived",
  passing: "Green: elements that pass",
  rest: "Faint: elements that this does not apply to",
};

export function swatch(tone: Tone): HTMLElement {
  const made = make("span", `swatch ${tone}`, SIGNS[tone]);
  made.ariaHidden = "true";
  return made;
}

function showTitle({ colours }: State): void {
  const detail = byId("detail", HTMLElement);
  const title = byId("title", HTMLElement);
  setText(title, (title.title = colours?.title ?? ""));
  const hint = colours ? "The colours follow the cursor in the IDS." : "";
  setText(detail, (detail.title = colours?.detail ?? hint));
  byId("legend", HTMLElement).ariaBusy = String(colours?.state === "checking");
}

function showStoreys(state: State): void {
  const failing = new Map<number | null | undefined, number>();
  for (const id of state.colours?.failing ?? []) {
    const storey = state.products.get(id)?.storey;
    failing.set(storey, (failing.get(storey) ?? 0) + 1);
  }
  const option = (id: number | null, name: string): [string, string] => {
    const count = failing.get(id);
    return [String(id ?? "none"), count ? `${name} (${legendLabel("failing", count)})` : name];
  };
  // The list reads like the building, from the top down.
  const options = state.storeys.map(({ id, name }) => option(id, name || `#${id}`)).reverse();
  if (state.products.all.some(({ storey, hasShape }) => storey === null && hasShape)) {
    options.push(option(null, "In no storey"));
  }
  const list = byId("storey", HTMLSelectElement);
  setOptions(list, [["all", "All storeys"], ...options], String(state.storey));
  list.hidden = state.storeys.length === 0;
}

function showLegend(state: State, others: number[]): void {
  // Many projects have no waivers, and the legend has little room.
  const shown = verdicts(state.colours).filter(([tone, ids]) => tone !== "waived" || ids.length);
  const entries = [...shown, ["rest", others] as const].map(([tone, ids]) => {
    const entry = make("li", ids.length ? "" : "none", swatch(tone), legendLabel(tone, ids.length));
    entry.title = MEANINGS[tone];
    return entry;
  });
  byId("legend", HTMLElement).replaceChildren(...(state.colours ? entries : []));
}

function showNotes(state: State, others: number[]): void {
  const { colours } = state;
  const failing = colours?.failing ?? [];
  const all = [...verdicts(colours).flatMap(([, ids]) => ids), ...others];
  const note = (applies: (id: number) => boolean, one: string, many: string) =>
    missing(all.filter(applies).length, failing.filter(applies).length, one, many);
  const elsewhere = failing.length - state.failures().length;
  const notes = [
    colours?.state === "invalid" ? "This cannot be checked until its errors are mended." : "",
    colours?.isStale ? "The colours are out of date: the model could not be read again." : "",
    elsewhere > 0 ? `${counted(elsewhere, "failure is", "failures are")} not in this storey.` : "",
    note((id) => !state.hasShape(id), "has no shape", "have no shape"),
    note((id) => state.isUnmeshable(id), "could not be drawn", "could not be drawn"),
  ];
  setText(byId("notes", HTMLElement), colours ? notes.filter(Boolean).join(" ") : "");
}

export function showSummary(state: State): void {
  // A building or a storey has no shape as a rule, which is no news unless it is checked.
  const others = state.products.all
    .filter((product) => !isAir(product) && (product.hasShape || product.kind === "element"))
    .map(({ id }) => id)
    .filter((id) => state.toneOf(id) === "rest");
  showTitle(state);
  showStoreys(state);
  showLegend(state, others);
  showNotes(state, others);
  const hasFailures = state.failures().length > 0;
  for (const id of ["zoom-failures", "previous", "next"]) {
    byId(id, HTMLButtonElement).disabled = !hasFailures;
  }
}
