// Draws the shapes with WebGL, and only when something has changed.
import { Box3, Scene, WebGLRenderer } from "three";

import type { Batch } from "../messages";
import { Camera } from "./camera";
import { Chunk } from "./chunk";
import type { Appearance } from "./looks";
import { makePasses, type Pass } from "./passes";
import { DOT_RADIUS } from "./shaders";

export class Stage {
  readonly camera: Camera;
  /** The box of each element that has been meshed. */
  readonly boxes = new Map<number, Box3>();
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly bounds = new Box3();
  private chunks: Chunk[] = [];
  private passes: Pass[] = [];
  private isDue = false;

  /** Fails where there is no WebGL. */
  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, stencil: true });
    this.renderer.autoClear = false;
    this.renderer.sortObjects = false;
    this.camera = new Camera(canvas, this.redraw.bind(this));
    new ResizeObserver(this.redraw.bind(this)).observe(canvas);
    canvas.addEventListener("webglcontextrestored", this.redraw.bind(this));
    // VS Code names its theme in a class of the body.
    new MutationObserver(this.repaint.bind(this)).observe(document.body, { attributes: true });
    this.repaint();
  }

  add(batch: Batch): void {
    const chunk = new Chunk(batch);
    this.chunks.push(chunk);
    this.scene.add(...Object.values(chunk.objects));
    this.bounds.union(chunk.bounds);
    for (const [id, box] of chunk.boxes) this.boxes.set(id, box);
  }

  clear(): void {
    for (const chunk of this.chunks) chunk.dispose();
    this.chunks = [];
    this.boxes.clear();
    this.bounds.makeEmpty();
  }

  arrange(appearance: Appearance): void {
    for (const chunk of this.chunks) chunk.arrange(appearance);
    this.redraw();
  }

  /** The elements under the pointer, the nearest first. */
  under(pointer: MouseEvent): number[] {
    const ray = this.camera.rayThrough(pointer);
    const hits = this.chunks.flatMap((chunk) => chunk.hits(ray, this.dotAngle));
    return hits.sort((one, other) => one.distance - other.distance).map(({ id }) => id);
  }

  /** The radius of a dot, as a share of its distance from the camera. */
  private get dotAngle(): number {
    return (DOT_RADIUS * 2 * Math.tan(this.camera.halfAngle)) / this.canvas.clientHeight;
  }

  private repaint(): void {
    for (const { material } of this.passes) material.dispose();
    this.passes = makePasses(getComputedStyle(document.body));
    this.redraw();
  }

  private redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.draw();
    });
  }

  private draw(): void {
    const { canvas, renderer, scene, camera, dotAngle } = this;
    const width = Math.floor(canvas.clientWidth * devicePixelRatio);
    const height = Math.floor(canvas.clientHeight * devicePixelRatio);
    if (width === 0 || height === 0) return;
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    camera.focusOn(this.bounds);
    // The page's background shows through. Until it has drawn, three would clear to black.
    renderer.setClearColor(0, 0);
    renderer.clear();
    for (const { part, look, onlySelected, material } of this.passes) {
      const exposed = this.chunks.filter((chunk) => chunk.expose(part, look, onlySelected));
      if (exposed.length === 0) continue;
      if (material.uniforms.dotAngle) material.uniforms.dotAngle.value = dotAngle;
      scene.overrideMaterial = material;
      renderer.render(scene, camera.lens);
    }
  }
}
