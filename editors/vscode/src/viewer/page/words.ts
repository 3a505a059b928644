// The page's sentences that hold numbers.
import type { Progress } from "../messages";
import type { Tone } from "../products";

export function number(count: number): string {
  return count.toLocaleString("en");
}

export function counted(count: number, one: string, many: string): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function legendLabel(tone: Tone, count: number): string {
  if (tone === "failing") return counted(count, "fails", "fail");
  if (tone === "passing") return counted(count, "passes", "pass");
  if (tone === "nearMiss") return `${number(count)} left out`;
  if (tone === "waived") return `${number(count)} waived`;
  return counted(count, "other", "others");
}

/** Such as "3 elements have no shape (2 fail)." */
export function missing(count: number, failing: number, one: string, many: string): string {
  if (count === 0) return "";
  const share = failing > 0 ? ` (${legendLabel("failing", failing)})` : "";
  return `${counted(count, `element ${one}`, `elements ${many}`)}${share}.`;
}

/** What the progress box says, and what its button does. */
export function progressWords(progress: Progress): { text: string; action?: string } {
  const notDrawn = (left: number) => `${counted(left, "element is", "elements are")} not drawn`;
  switch (progress.state) {
    case "done":
      return { text: "" };
    case "reading":
      return { text: "Reading the shapes…", action: "Cancel" };
    case "meshing":
      return { text: "Drawing, the failures first…", action: "Cancel" };
    case "cancelled":
      return { text: `Cancelled. ${notDrawn(progress.left)}.`, action: "Continue" };
    case "budget":
      return {
        text:
          `All failures are drawn. The rest stops at a budget of ${number(progress.triangles)} ` +
          `triangles, so ${notDrawn(progress.left)}.`,
        action: "Draw more",
      };
    case "full":
      return {
        text:
          `The view holds no more than ${number(progress.triangles)} triangles, ` +
          `so ${notDrawn(progress.left)}.`,
      };
    case "failed":
      return {
        text:
          `The shapes could not be made. ${progress.reason.replace(/\.?$/, ".")} ` +
          "The model is still being checked.",
        action: "Try again",
      };
  }
}
