// The camera: orbit, pan and zoom by mouse and by key, and flights to a box.
import { type Box3, MathUtils, PerspectiveCamera, Raycaster, Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

const FLIGHT_MS = 450;
const FIRST_DIRECTION = new Vector3(0.55, 0.55, 0.85).normalize();
/** In metres. A small element is seen with some of what is around it. */
const NEAREST_FLIGHT = 3;
const KEY_TURN = Math.PI / 24;
const KEY_PAN = 40;
const KEY_ZOOM = 0.8;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export class Camera {
  readonly lens = new PerspectiveCamera(35);
  /** Until the user aims the camera, it may follow the shapes as they come. */
  isAimed = false;
  private readonly controls: OrbitControls;
  private flight = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    onMove: () => void,
  ) {
    this.controls = new OrbitControls(this.lens, canvas);
    this.controls.zoomToCursor = true;
    this.controls.minDistance = 0.2;
    this.controls.addEventListener("change", onMove);
    this.controls.addEventListener("start", this.takeOver.bind(this));
    this.reset();
  }

  /** From the middle of the view to its top, in radians. */
  get halfAngle(): number {
    return MathUtils.degToRad(this.lens.fov / 2);
  }

  reset(): void {
    cancelAnimationFrame(this.flight);
    this.isAimed = false;
    this.place(new Vector3(), FIRST_DIRECTION, NEAREST_FLIGHT);
  }

  /** Answers whether the key moves the camera. */
  press({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    if (arrow && shiftKey) this.controls.pan(arrow[0] * KEY_PAN, arrow[1] * KEY_PAN);
    else if (arrow) {
      this.controls.rotateLeft(arrow[0] * KEY_TURN);
      this.controls.rotateUp(arrow[1] * KEY_TURN);
    } else if (key === "+" || key === "=") this.controls.dollyIn(KEY_ZOOM);
    else if (key === "-") this.controls.dollyOut(KEY_ZOOM);
    else return false;
    this.takeOver();
    return true;
  }

  /** Fills the view with the box, from the present direction. */
  frame(box: Box3, flies: boolean, margin = 1.12): void {
    if (box.isEmpty()) return;
    cancelAnimationFrame(this.flight);
    const from = this.controls.target.clone();
    const to = box.getCenter(new Vector3());
    const direction = this.lens.position.clone().sub(from).normalize();
    const [near, far] = [this.controls.getDistance(), this.distanceToFit(box, margin)];
    const isCalm =
      matchMedia("(prefers-reduced-motion: reduce)").matches ||
      document.body.classList.contains("vscode-reduce-motion");
    const start = performance.now();
    const step = () => {
      const time = flies && !isCalm ? (performance.now() - start) / FLIGHT_MS : 1;
      const share = MathUtils.smoothstep(time, 0, 1);
      this.place(from.clone().lerp(to, share), direction, MathUtils.lerp(near, far, share));
      if (time < 1) this.flight = requestAnimationFrame(step);
    };
    step();
  }

  /** Spends the depth buffer on the range that is looked at. */
  focusOn(bounds: Box3): void {
    const distance = this.controls.getDistance();
    const gap = bounds.isEmpty() ? 0 : bounds.distanceToPoint(this.lens.position);
    this.lens.aspect = this.canvas.clientWidth / this.canvas.clientHeight;
    this.lens.near = Math.max(distance / 100, gap / 2);
    this.lens.far = 2 * (distance + gap + bounds.getSize(new Vector3()).length());
    this.lens.updateProjectionMatrix();
  }

  rayThrough({ offsetX, offsetY }: MouseEvent) {
    const { clientWidth, clientHeight } = this.canvas;
    const point = new Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight);
    const caster = new Raycaster();
    caster.setFromCamera(point, this.lens);
    return caster.ray;
  }

  private takeOver(): void {
    cancelAnimationFrame(this.flight);
    this.isAimed = true;
  }

  private place(target: Vector3, direction: Vector3, distance: number): void {
    this.controls.target.copy(target);
    this.lens.position.copy(target).addScaledVector(direction, distance);
    this.controls.update();
  }

  private distanceToFit(box: Box3, margin: number): number {
    const height = Math.tan(this.halfAngle) / margin;
    const width = height * (this.canvas.clientWidth / this.canvas.clientHeight || 1);
    const half = box.getSize(new Vector3()).multiplyScalar(0.5);
    const toView = this.lens.quaternion.clone().invert();
    let distance = NEAREST_FLIGHT;
    for (let corner = 0; corner < 8; corner++) {
      const signs = new Vector3().fromArray([1, 2, 4].map((bit) => (corner & bit ? 1 : -1)));
      const { x, y, z } = signs.multiply(half).applyQuaternion(toView);
      distance = Math.max(distance, z + Math.abs(x) / width, z + Math.abs(y) / height);
    }
    return distance;
  }
}
