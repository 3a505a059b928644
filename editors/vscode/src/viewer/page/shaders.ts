// The programs that the graphics card runs for faces, edges and dots.
import type { Part } from "./chunk";

/** In CSS pixels. */
export const DOT_RADIUS = 4;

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

// A shape that is larger than its dot needs none, so the dot is put outside the view.
const dotVertexShader = `
  uniform float dotAngle;
  uniform float pixelRatio;
  attribute float radius;
  void main() {
    vec4 place = modelViewMatrix * vec4(position, 1.0);
    bool isTiny = radius < dotAngle * length(place.xyz);
    gl_Position = isTiny ? projectionMatrix * place : vec4(2.0, 2.0, 2.0, 1.0);
    gl_PointSize = ${2 * DOT_RADIUS}.0 * pixelRatio;
  }`;

const dotShader = `
  uniform vec3 colour;
  void main() {
    float fromCentre = length(gl_PointCoord - 0.5);
    if (fromCentre > 0.5) discard;
    gl_FragColor = vec4(fromCentre > 0.36 ? colour * 0.6 : colour, 1.0);
  }`;

export const SHADERS: Record<Part, { vertexShader: string; fragmentShader: string }> = {
  triangles: { vertexShader, fragmentShader: faceShader },
  edges: { vertexShader, fragmentShader: edgeShader },
  dots: { vertexShader: dotVertexShader, fragmentShader: dotShader },
};
