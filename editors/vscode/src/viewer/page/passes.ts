// What is drawn in which order, and with which paint. The colours come from the style sheet.
import {
  Color,
  DoubleSide,
  GreaterDepth,
  LinearSRGBColorSpace,
  ShaderMaterial,
  type ShaderMaterialParameters,
} from "three";

import type { Part } from "./chunk";
import { type Look, LOOKS } from "./looks";

export interface Pass {
  look: Look;
  part: Part;
  onlySelected: boolean;
  material: ShaderMaterial;
}

const vertexShader = `
  varying vec3 seen;
  void main() {
    vec4 place = modelViewMatrix * vec4(position, 1.0);
    seen = place.xyz;
    gl_Position = projectionMatrix * place;
  }`;

// Faces are lit by their slope on the screen, so the meshes need no normals.
const faceShader = `
  uniform vec3 colour;
  uniform float opacity;
  uniform float stripes;
  varying vec3 seen;
  void main() {
    vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
    float light = 0.76 + 0.28 * dot(normal, normalize(vec3(-0.45, 0.75, 0.5)));
    float stripe = step(0.7, fract((gl_FragCoord.x - gl_FragCoord.y) * stripes));
    gl_FragColor = vec4(colour * light * (1.0 - 0.2 * stripe), opacity);
  }`;

const edgeShader = `
  uniform vec3 colour;
  uniform float opacity;
  void main() {
    gl_FragColor = vec4(colour, opacity);
  }`;

/** In CSS pixels. Stripes tell a failure from a pass for those who see red and green alike. */
const STRIPE_WIDTH = 9;
const BEHIND = { depthFunc: GreaterDepth };
const ON_TOP = { depthTest: false };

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
    };
    const material = new ShaderMaterial({
      vertexShader,
      fragmentShader: part === "triangles" ? faceShader : edgeShader,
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
  const tones = ["passing", "nearMiss", "failing"] as const;
  // Nearer than the faces, so that a failure that is in plain sight is not painted twice.
  const hidden = { ...BEHIND, polygonOffsetFactor: 0, polygonOffsetUnits: -4 };
  return [
    ...tones.map((tone) => pass(tone, "triangles", tone, 1)),
    ...tones.map((tone) => pass(tone, "edges", `${tone}-edge`, 0.7)),
    // Near misses and failures shine through what passes.
    pass("nearMiss", "triangles", "nearMiss", 0.25, hidden),
    pass("failing", "triangles", "failing", 0.4, hidden),
    ...tones.flatMap((tone) => [
      pass(`${tone}Air`, "triangles", tone, tone === "passing" ? 0.16 : 0.36),
      pass(`${tone}Air`, "edges", `${tone}-edge`, 0.9),
    ]),
    pass("failingAir", "triangles", "failing", 0.2, hidden),
    pass("rest", "edges", "rest-edge", 0.07),
    // Only the nearest faint face is painted. Many layers of them would add up to a wall.
    pass("rest", "triangles", "rest", 1, { colorWrite: false }),
    pass("rest", "triangles", "rest", 0.16),
    pass("rest", "edges", "rest-edge", Number(variable("rest-edge-opacity"))),
    pass("failing", "edges", "failing", 0.55, BEHIND),
    pass("failingAir", "edges", "failing", 0.55, BEHIND),
    ...LOOKS.flatMap((look) => [
      pass(look, "triangles", "selected", 0.1, ON_TOP),
      pass(look, "edges", "selected", 1, ON_TOP),
    ]),
  ];
}
