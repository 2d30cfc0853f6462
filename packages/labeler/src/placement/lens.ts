export const RADIANS = Math.PI / 180;

/** What placement reads of a camera, which must not change. A `Camera` of `@tilewright/projection` is one. */
export interface LabelView {
  readonly width: number;
  readonly height: number;
  readonly centerX: number;
  readonly centerY: number;
  readonly worldSize: number;
  readonly pixelsPerMeter: number;
  readonly bearing: number;
  readonly pitch: number;
  readonly roll: number;
  readonly distance: number;
  readonly focus: readonly number[];
  readonly axes: readonly (readonly number[])[];
}

/** About the most pixels by which something on screen moves between two views. It is 0 only if they are alike. */
export function drift(a: LabelView, b: LabelView): number {
  if (a === b) return 0;
  const { abs, hypot } = Math;
  const turn = (abs(a.bearing - b.bearing) + abs(a.pitch - b.pitch) + abs(a.roll - b.roll)) * RADIANS;
  const stretch = abs(Math.log(a.worldSize / b.worldSize)) + abs(Math.log(a.distance / b.distance));
  const pan = hypot(a.centerX - b.centerX, a.centerY - b.centerY) * a.worldSize;
  const reframing = hypot(a.width - b.width, a.height - b.height, a.focus[0] - b.focus[0], a.focus[1] - b.focus[1]);
  return pan + reframing + ((turn + stretch) * hypot(a.width, a.height)) / 2;
}

/** Takes points of the world, in pixels from the map's centre, to the screen. Results are left in its fields. */
export class Lens {
  view!: LabelView;
  x = 0;
  y = 0;
  /** Pixels in front of the eye. */
  depth = 0;
  /** Two unit vectors on the ground: the one that looks level on screen, and the one that looks straight down it. */
  readonly groundAxes = new Float64Array(4);
  readonly #axes = new Float64Array(9);

  look(view: LabelView): void {
    if (view === this.view) return;
    this.view = view;
    const { 0: right, 1: down } = view.axes;
    for (let axis = 0; axis < 3; axis++) this.#axes.set(view.axes[axis], 3 * axis);
    const level = Math.hypot(down[0], down[1]) || 1;
    const plumb = Math.hypot(right[0], right[1]) || 1;
    this.groundAxes.set([down[1] / level, -down[0] / level, -right[1] / plumb, right[0] / plumb]);
  }

  project(x: number, y: number, z: number): void {
    const axes = this.#axes;
    const { distance, focus } = this.view;
    this.depth = distance - (axes[6] * x + axes[7] * y + axes[8] * z);
    const magnification = distance / this.depth;
    this.x = focus[0] + (axes[0] * x + axes[1] * y + axes[2] * z) * magnification;
    this.y = focus[1] + (axes[3] * x + axes[4] * y + axes[5] * z) * magnification;
  }
}
