// What is drawn in which order, and with which paint. The colours come from the style sheet.
import {
  Color,
  DoubleSide,
  GreaterDepth,
  LinearSRGBColorSpace,
  NotEqualStencilFunc,
  ReplaceStencilOp,
  ShaderMaterial,
  type ShaderMaterialParameters,
} from "three";

import type { Tone } from "../products";
import type { Part } from "./chunk";
import { type Look, LOOKS } from "./looks";
import { SHADERS } from "./shaders";

export interface Pass {
  look: Look;
  part: Part;
  onlySelected: boolean;
  material: ShaderMaterial;
}

/** In CSS pixels. Stripes tell a failure from a pass for those who see red and green alike. */
const STRIPE_WIDTH = 9;
const BEHIND = { depthFunc: GreaterDepth };
const ON_TOP = { depthTest: false };
/** Each pixel is painted once, even where an export has put many elements in one place. */
const ONCE = {
  stencilWrite: true,
  stencilRef: 1,
  stencilFunc: NotEqualStencilFunc,
  stencilZPass: ReplaceStencilOp,
};

export function makePasses(style: CSSStyleDeclaration): Pass[] {
  const variable = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const pass = (
    look: Look,
    part: Part,
    paint: string,
    opacity: number,
    options: ShaderMaterialParameters = {},
  ): Pass => {
    // The shaders write the colour as it is, so three must not convert it.
    const colour = new Color().setStyle(variable(paint), LinearSRGBColorSpace);
    const stripes = paint === "failing" ? 1 / (STRIPE_WIDTH * devicePixelRatio) : 0;
    const uniforms = {
      colour: { value: colour },
      opacity: { value: opacity },
      stripes: { value: stripes },
      pixelRatio: { value: devicePixelRatio },
      dotAngle: { value: 0 },
    };
    const material = new ShaderMaterial({
      ...SHADERS[part],
      uniforms,
      side: DoubleSide,
      forceSinglePass: true,
      transparent: opacity < 1,
      depthWrite: opacity === 1 && part === "triangles",
      // Faces give way to the edges on them.
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
      ...options,
    });
    return { look, part, onlySelected: paint === "selected", material };
  };
  const solid = (tone: Look) => [
    pass(tone, "triangles", tone, 1),
    pass(tone, "edges", `${tone}-edge`, 0.7),
  ];
  const air = (tone: Exclude<Tone, "rest">, opacity: number) => [
    pass(`${tone}Air`, "triangles", tone, opacity),
    pass(`${tone}Air`, "edges", `${tone}-edge`, 0.9),
  ];
  /** Shows where it lies behind what has been drawn so far. */
  const shining = (look: Look, paint: Tone, opacity: number) => [
    pass(look, "triangles", paint, opacity, BEHIND),
    pass(look, "edges", paint, opacity, BEHIND),
  ];
  return [
    ...solid("passing"),
    ...shining("waived", "waived", 0.25),
    ...solid("waived"),
    ...shining("nearMiss", "nearMiss", 0.25),
    ...solid("nearMiss"),
    ...shining("failing", "failing", 0.3),
    ...shining("failingAir", "failing", 0.08),
    ...solid("failing"),
    pass("rest", "edges", "rest-edge", 0.16),
    ...air("passing", 0.2),
    ...air("waived", 0.3),
    ...air("nearMiss", 0.3),
    ...air("failing", 0.3),
    // Only the nearest faint face is painted. Many layers of them would add up to a wall.
    pass("rest", "triangles", "rest", 1, { colorWrite: false }),
    pass("rest", "triangles", "rest", 0.16, ONCE),
    pass("rest", "edges", "rest-edge", 0.55),
    pass("failing", "dots", "failing", 1, ON_TOP),
    pass("failingAir", "dots", "failing", 1, ON_TOP),
    ...LOOKS.flatMap((look) => [
      pass(look, "triangles", "selected", 0.1, ON_TOP),
      pass(look, "edges", "selected", 1, ON_TOP),
      pass(look, "dots", "selected", 1, ON_TOP),
    ]),
  ];
}
