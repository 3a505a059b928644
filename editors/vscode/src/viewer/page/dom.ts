// Finds and makes the page's elements. Text is only ever added as text, so markup in it stays text.

export function byId<Found extends HTMLElement>(id: string, type: new () => Found): Found {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = make("button", className, label);
  made.addEventListener("click", onClick);
  return made;
}

/** A screen reader reads a text again each time that it is set. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Replacing the options would close a list that the user has open, so equal ones stay. */
export function setOptions(list: HTMLSelectElement, options: [string, string][], value: string) {
  const present = [...list.options].map((option) => [option.value, option.textContent]);
  if (JSON.stringify(present) !== JSON.stringify(options)) {
    list.replaceChildren(...options.map(([key, label]) => new Option(label, key)));
  }
  list.value = value;
}
