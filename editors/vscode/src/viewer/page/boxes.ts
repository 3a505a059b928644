// Works out which part of space the camera should show.
import { Box3, Vector3 } from "three";

/** An element is a stray if it lies this many times as far out as nine in ten do. */
const STRAY = 10;

export function around(boxes: Box3[]): Box3 {
  return boxes.reduce((all, box) => all.union(box), new Box3());
}

function quantile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? 0;
}

/** Exports often leave a marker at the origin, kilometres away, which would make the rest a dot. */
export function aroundMost(boxes: Box3[]): Box3 {
  const centres = boxes.map((box) => box.getCenter(new Vector3()));
  const median = (axis: "x" | "y" | "z") =>
    quantile(
      centres.map((centre) => centre[axis]),
      0.5,
    );
  const middle = new Vector3(median("x"), median("y"), median("z"));
  const reach = (box: Box3) => Math.max(box.min.distanceTo(middle), box.max.distanceTo(middle));
  const limit = STRAY * quantile(boxes.map(reach), 0.9);
  return around(boxes.filter((box) => reach(box) <= limit));
}
