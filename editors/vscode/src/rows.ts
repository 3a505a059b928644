// The rows of the results tree: model, specification, warning or requirement, cause, element.
import { basename } from "node:path";

import {
  Range,
  ThemeColor,
  ThemeIcon,
  type TreeItem,
  TreeItemCollapsibleState,
  type Uri,
} from "vscode";
import type { Range as ProtocolRange } from "vscode-languageclient/node";

import type {
  Cause,
  Element,
  ModelResult,
  Requirement,
  Specification,
  Unchecked,
  Waivable,
  WaivedRequirement,
  Waiver,
  WaiverChoice,
  Warning,
} from "./protocol";
import { butWaived } from "./statusBar";
import type { Place } from "./viewer/viewers";

/** A tree is no way to read more elements than this. A report has them all. */
const MAX_ELEMENTS = 500;

const icons = {
  pass: new ThemeIcon("pass", new ThemeColor("testing.iconPassed")),
  fail: new ThemeIcon("error", new ThemeColor("testing.iconFailed")),
  invalid: new ThemeIcon("circle-slash"),
  warning: new ThemeIcon("warning", new ThemeColor("list.warningForeground")),
  waived: new ThemeIcon("law", new ThemeColor("charts.purple")),
  unchecked: new ThemeIcon("info"),
};

/** Of very many elements, the server sends only the first. */
type Failures = Pick<Cause, "count" | "elements">;

export interface Row extends Omit<TreeItem, "label"> {
  label: string;
  /** Made when the row is opened. */
  children?: () => Row[];
  /** The elements that fail at or under this row, or that its warning is about. */
  failures?: Failures[];
  /** For an element's row. */
  element?: { model: string; id: number };
  /** What "Show in 3D" shows. */
  place?: Place;
  /** What "Waive…" waives. */
  choice?: WaiverChoice;
  /** For the row of a class that has unchecked elements, its name. */
  unchecked?: string;
}

/** Gives a row its button "Waive…", if it stands for failures. */
function waivable(row: Row, failures: Waivable | undefined, title = row.label): Row {
  if (!failures) return row;
  return { ...row, choice: { title, failures }, contextValue: `${row.contextValue} waivable` };
}

/** What makes a row one that can be opened and copied. */
function group(failures: Failures[], children: () => Row[], open = false): Partial<Row> {
  const collapsibleState = open
    ? TreeItemCollapsibleState.Expanded
    : TreeItemCollapsibleState.Collapsed;
  return {
    failures,
    children,
    collapsibleState,
    contextValue: failures.length > 0 ? "failures" : "place",
  };
}

function jumpTo(ids: Uri, { start }: ProtocolRange): TreeItem["command"] {
  const selection = new Range(start.line, start.character, start.line, start.character);
  return { title: "Show in the IDS", command: "vscode.open", arguments: [ids, { selection }] };
}

type ModelPlace = Place & { model: string };

/** What gives a row its button "Show in 3D". */
function placed(ids: Uri, model: string, range?: ProtocolRange) {
  return { place: { uri: ids.toString(), model, line: range?.start.line }, contextValue: "place" };
}

const apply = (count: number) => (count === 1 ? "1 applies" : `${count} apply`);
const fail = (count: number) => (count === 1 ? "1 fails" : `${count} fail`);

const ofRequirement = ({ failed, causes }: Requirement): Failures[] =>
  failed > 0 ? [{ count: failed, elements: causes.flatMap(({ elements }) => elements) }] : [];
const ofSpecification = ({ requirements }: Specification) => requirements.flatMap(ofRequirement);

function elementRow(element: Element, parent: ModelPlace): Row {
  const place = { ...parent, element: element.id };
  const description = `#${element.id} ${element.class}`;
  return {
    label: element.name || (element.globalId ?? `#${element.id}`),
    description,
    tooltip: [element.name, description, element.globalId].filter(Boolean).join("\n"),
    contextValue: "element",
    failures: [{ count: 1, elements: [element] }],
    element: { model: place.model, id: element.id },
    place,
    command: { title: "Show in the 3D view", command: "ids.followIn3d", arguments: [place] },
  };
}

/** The last row of a list that the tree shows only the start of. */
function rest(count: number): Row[] {
  return count > 0 ? [{ label: `${count} more: export a report to see all` }] : [];
}

function causeRow({ text, count, elements, waivable: failures }: Cause, place: ModelPlace): Row {
  const rowOf = (element: Element) =>
    waivable(elementRow(element, place), failures && { ...failures, element: element.id });
  const children = () => {
    const rows = elements.slice(0, MAX_ELEMENTS).map(rowOf);
    return [...rows, ...rest(count - rows.length)];
  };
  return waivable({ label: text, place, ...group([{ count, elements }], children) }, failures);
}

function waiverRow(waiver: Waiver, place: ModelPlace): Row {
  const { justification, until, text } = waiver;
  const description = until ? `${text}; until ${until}` : text;
  const tooltip = `${justification}\n${description}`;
  return { ...causeRow(waiver, place), label: justification, description, tooltip };
}

function waivedRow(requirement: WaivedRequirement, ids: Uri, model: string): Row {
  const { label, range, waived, waivers } = requirement;
  const row = { label, command: jumpTo(ids, range), ...placed(ids, model, range) };
  const elements = waivers.flatMap((waiver) => waiver.elements);
  const listed = waivers.reduce((sum, { count }) => sum + count, 0);
  const children = () => [
    ...waivers.map((waiver) => waiverRow(waiver, row.place)),
    ...rest(waived - listed),
  ];
  return {
    ...row,
    ...group([{ count: waived, elements }], children, true),
    iconPath: icons.waived,
    description: `${waived} waived`,
  };
}

function uncheckedRow({ text, count, classes }: Unchecked, ids: Uri, model: string): Row {
  const row = { label: text, iconPath: icons.unchecked };
  if (count === 0) return row;
  const { place } = placed(ids, model);
  const classRow = ({ class: name, count, elements }: Unchecked["classes"][number]): Row => ({
    ...causeRow({ text: name, count, elements }, place),
    description: String(count),
    unchecked: name,
    contextValue: "failures unchecked",
  });
  return { ...row, place, ...group(classes, () => classes.map(classRow)) };
}

function requirementRow(requirement: Requirement, ids: Uri, model: string): Row {
  const { label, range, failed, causes } = requirement;
  const row = { label, command: jumpTo(ids, range), ...placed(ids, model, range) };
  if (failed === 0) return { ...row, iconPath: icons.pass };
  const children = () => causes.map((cause) => causeRow(cause, row.place));
  const failures = group(ofRequirement(requirement), children, true);
  const description = fail(failed);
  const failing = { ...row, ...failures, iconPath: icons.fail, description };
  return waivable(failing, requirement.waivable, `${label} (${description})`);
}

function warningRow({ text, range, count, causes }: Warning, ids: Uri, model: string): Row {
  const row = {
    label: text,
    tooltip: text,
    iconPath: icons.warning,
    command: jumpTo(ids, range),
    ...placed(ids, model, range),
  };
  if (causes.length === 0) return row;
  const elements = causes.flatMap((cause) => cause.elements);
  const children = () => causes.map((cause) => causeRow(cause, row.place));
  return {
    ...row,
    ...group([{ count, elements }], children, true),
    label: text.split("\n")[0] ?? text,
  };
}

function specificationRow(specification: Specification, ids: Uri, model: string): Row {
  const { name, range, status, applicable, failed, warnings, requirements } = specification;
  const { waived = 0, waivedRequirements = [] } = specification;
  const counts = `${apply(applicable)}, ${fail(failed)}${waived > 0 ? `, ${waived} waived` : ""}`;
  const command = jumpTo(ids, range);
  const row = {
    label: name || "(no name)",
    description: status === "invalid" ? "cannot be checked" : counts,
    iconPath: icons[status === "pass" && warnings.length > 0 ? "warning" : status],
    command,
    ...placed(ids, model, range),
  };
  if (warnings.length + requirements.length + waivedRequirements.length === 0) return row;
  const details =
    specification.warningDetails ?? warnings.map((text) => ({ text, range, count: 0, causes: [] }));
  const children = () => [
    ...details.map((warning) => warningRow(warning, ids, model)),
    ...requirements.map((requirement) => requirementRow(requirement, ids, model)),
    ...waivedRequirements.map((requirement) => waivedRow(requirement, ids, model)),
  ];
  const isOpen = status === "fail" || warnings.length > 0 || waived > 0;
  return { ...row, ...group(ofSpecification(specification), children, isOpen) };
}

/** The top of the tree. A single model needs no row of its own. */
export function topRows(models: ModelResult[], ids: Uri): Row[] {
  return models.flatMap(({ path, specifications, unchecked }) => {
    const children = () => [
      ...specifications.map((specification) => specificationRow(specification, ids, path)),
      ...(unchecked ? [uncheckedRow(unchecked, ids, path)] : []),
    ];
    if (models.length === 1) return children();
    const passed = specifications.filter(({ status }) => status === "pass").length;
    const waived = specifications
      .flatMap(({ waivedRequirements = [] }) => waivedRequirements)
      .reduce((sum, requirement) => sum + requirement.waived, 0);
    return {
      label: basename(path),
      tooltip: path,
      ...placed(ids, path),
      description: `${passed}/${specifications.length} pass${butWaived(waived)}`,
      iconPath: passed === specifications.length ? icons.pass : icons.fail,
      ...group(specifications.flatMap(ofSpecification), children, true),
    };
  });
}
