// One batch of shapes on the graphics card. A change of colours only sorts its indices anew.
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Float32BufferAttribute,
  LineSegments,
  Mesh,
  Points,
  type Ray,
  Sphere,
  Vector3,
} from "three";

import type { Batch, Shape } from "../messages";
import { type Appearance, type Look, LOOKS } from "./looks";

/** Each shape has one dot, which stands in for it when it is too small to be seen. */
const PARTS = ["triangles", "edges", "dots"] as const;
export type Part = (typeof PARTS)[number];

/** Each look has two slots: one for the selected shapes, after one for the others. */
const SLOTS = 2 * LOOKS.length;
const HIDDEN = -1;
/** A click counts within so many radii of a dot. */
const DOT_REACH = 2;

export class Chunk {
  readonly objects: Record<Part, Mesh | LineSegments | Points>;
  /** Each shape's box, in the model's coordinates. */
  readonly boxes = new Map<number, Box3>();
  readonly bounds = new Box3();
  private readonly origin: Vector3;
  private readonly positions: BufferAttribute;
  private slots: number[] = [];
  /** Where each slot starts among the sorted indices, and where the last one ends. */
  private readonly starts: Record<Part, number[]> = { triangles: [], edges: [], dots: [] };

  constructor(private readonly batch: Batch) {
    this.origin = new Vector3(...batch.origin);
    this.positions = new BufferAttribute(batch.positions, 3);
    for (const { id, min, max } of batch.shapes) {
      const box = new Box3(new Vector3(...min), new Vector3(...max)).translate(this.origin);
      this.boxes.set(id, box);
      this.bounds.union(box);
    }
    const sphere = this.bounds.getBoundingSphere(new Sphere());
    sphere.center.sub(this.origin);
    const geometry = (positions: BufferAttribute, indices: number) => {
      const made = new BufferGeometry().setAttribute("position", positions);
      made.boundingSphere = sphere;
      return made.setIndex(new BufferAttribute(new Uint32Array(indices), 1));
    };
    const balls = [...this.boxes.values()].map((box) => box.getBoundingSphere(new Sphere()));
    const centres = balls.flatMap(({ center }) => center.sub(this.origin).toArray());
    const radii = balls.map(({ radius }) => radius);
    const dots = geometry(new Float32BufferAttribute(centres, 3), balls.length);
    this.objects = {
      triangles: new Mesh(geometry(this.positions, batch.triangles.length)),
      edges: new LineSegments(geometry(this.positions, batch.edges.length)),
      dots: new Points(dots.setAttribute("radius", new Float32BufferAttribute(radii, 1))),
    };
    // three subtracts the camera's place from this in 64 bits, so far models do not jitter.
    for (const object of Object.values(this.objects)) object.position.copy(this.origin);
  }

  arrange(appearance: Appearance): void {
    const slots = this.batch.shapes.map(({ id }) => {
      const look = appearance.lookOf(id);
      return look ? 2 * LOOKS.indexOf(look) + Number(appearance.isSelected(id)) : HIDDEN;
    });
    if (slots.every((slot, index) => slot === this.slots[index])) return;
    this.slots = slots;
    for (const part of PARTS) this.sort(part);
  }

  /** Lets only this be drawn next. Answers whether there is any of it. */
  expose(part: Part, look: Look, onlySelected: boolean): boolean {
    const slot = 2 * LOOKS.indexOf(look);
    const start = this.starts[part][slot + Number(onlySelected)] ?? 0;
    const count = (this.starts[part][slot + 2] ?? 0) - start;
    for (const other of PARTS) this.objects[other].visible = other === part && count > 0;
    this.objects[part].geometry.setDrawRange(start, count);
    return count > 0;
  }

  /** The shapes on show that a ray meets, each with its distance. `dot` is a dot's angle. */
  hits(ray: Ray, dot: number): { id: number; distance: number }[] {
    const local = ray.clone();
    local.origin.sub(this.origin);
    return this.batch.shapes.flatMap((shape, index) => {
      const box = this.boxes.get(shape.id);
      if (this.slots[index] === HIDDEN || !box) return [];
      const { center, radius } = box.getBoundingSphere(new Sphere());
      const away = center.distanceTo(ray.origin);
      if (radius < dot * away && ray.distanceToPoint(center) < DOT_REACH * dot * away) {
        return [{ id: shape.id, distance: away }];
      }
      if (!ray.intersectsBox(box)) return [];
      const distance = this.distanceTo(shape, local);
      return distance < Infinity ? [{ id: shape.id, distance }] : [];
    });
  }

  dispose(): void {
    for (const object of Object.values(this.objects)) object.removeFromParent().geometry.dispose();
  }

  private sort(part: Part): void {
    const { index } = this.objects[part].geometry;
    if (!index) return;
    const starts = [0];
    let end = 0;
    for (let slot = 0; slot < SLOTS; slot++) {
      this.batch.shapes.forEach((shape, place) => {
        if (this.slots[place] !== slot) return;
        const indices = part === "dots" ? [place] : this.batch[part].subarray(...shape[part]);
        index.array.set(indices, end);
        end += indices.length;
      });
      starts.push(end);
    }
    this.starts[part] = starts;
    index.needsUpdate = true;
  }

  private distanceTo({ triangles: [start, end] }: Shape, ray: Ray): number {
    const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
    const corner = (point: Vector3, index: number) =>
      point.fromBufferAttribute(this.positions, this.batch.triangles[index] ?? 0);
    let nearest = Infinity;
    for (let at = start; at < end; at += 3) {
      if (ray.intersectTriangle(corner(a, at), corner(b, at + 1), corner(c, at + 2), false, hit)) {
        nearest = Math.min(nearest, hit.distanceTo(ray.origin));
      }
    }
    return nearest;
  }
}
