// The ways in which an element can be drawn.

/** Spaces and openings have looks of their own, which can be seen through. */
export const LOOKS = [
  "failing",
  "nearMiss",
  "passing",
  "rest",
  "failingAir",
  "nearMissAir",
  "passingAir",
  "restAir",
] as const;

export type Look = (typeof LOOKS)[number];

export interface Appearance {
  /** None, if the element is hidden. */
  lookOf(id: number): Look | undefined;
  isSelected(id: number): boolean;
}
