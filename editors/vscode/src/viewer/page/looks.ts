// The ways in which an element can be drawn.

/** Spaces and openings have looks of their own, to be seen through. A click prefers the first. */
export const LOOKS = [
  "failing",
  "failingAir",
  "nearMiss",
  "nearMissAir",
  "waived",
  "waivedAir",
  "passing",
  "passingAir",
  "rest",
  "restAir",
] as const;

export type Look = (typeof LOOKS)[number];

export interface Appearance {
  /** None, if the element is hidden. */
  lookOf(id: number): Look | undefined;
  isSelected(id: number): boolean;
}
