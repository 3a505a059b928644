// The panel of the chosen element: why it fails, and its properties.
import type { Details, Reason } from "../messages";
import { button, byId, make } from "./dom";
import { send } from "./host";
import type { State } from "./state";
import { swatch } from "./summary";

/** What the panel shows. Building it again would lose the place of the scroll bar and the focus. */
let shown: { id: number; content: string } | undefined;

const KINDS = {
  failure: { lead: "Fails ", tone: "failing" },
  waived: { lead: "Waived: ", tone: "waived" },
  warning: { lead: "Warning: ", tone: "nearMiss" },
} as const;

function reasonItem(reason: Reason): HTMLElement {
  const { kind, specification, requirement, text, justification, range } = reason;
  const { lead, tone } = KINDS[kind];
  const source = button("link", specification || "(no name)", () => {
    send({ type: "source", line: range.start.line });
  });
  source.title = "Show in the IDS";
  const heading = make("p", "", make("b", "", lead), source);
  const lines = [requirement, text, justification].flatMap((line) =>
    line ? make("p", "", line) : [],
  );
  return make("li", "", swatch(tone), make("div", "", heading, ...lines));
}

function table({ title, rows }: Details["groups"][number]): HTMLElement {
  const lines = rows.map(([name, value]) => {
    const heading = make("th", "", name);
    heading.scope = "row";
    return make("tr", "", heading, make("td", "", value));
  });
  return make("table", "", make("caption", "", title), make("tbody", "", ...lines));
}

function remarkOn(state: State, id: number): string {
  if (!state.hasShape(id)) return "It has no shape, so it cannot be shown.";
  return state.isUnmeshable(id) ? "Its shape could not be drawn." : "";
}

export function showDetails(
  state: State,
  details: Details | null,
  choose: (id: number | null) => void,
): void {
  const panel = byId("details", HTMLElement);
  panel.hidden = !details;
  if (!details) {
    shown = undefined;
    return;
  }
  const { id, name, globalId, reasons, groups } = details;
  const remark = remarkOn(state, id);
  const content = JSON.stringify([details, remark]);
  if (content === shown?.content) return;

  const close = button("close", "✕", () => {
    choose(null);
  });
  close.ariaLabel = close.title = "Close";
  const facts = [details.class, `#${id}`, globalId].filter(Boolean).join(" · ");
  const parts: HTMLElement[] = [close, make("h2", "", name || details.class)];
  parts.push(make("p", "muted", facts));
  const whole = state.products.get(state.products.get(id)?.whole ?? NaN);
  if (whole) {
    const link = button("link", `${whole.class} #${whole.id}`, () => {
      choose(whole.id);
    });
    parts.push(make("p", "", "Part of ", link));
  }
  if (remark) parts.push(make("p", "", remark));
  if (reasons.length === 0) parts.push(make("p", "", "It fails no specification."));
  else parts.push(make("ul", "", ...reasons.map(reasonItem)));
  panel.replaceChildren(...parts, ...groups.map(table));
  if (id !== shown?.id) panel.scrollTop = 0;
  shown = { id, content };
}
