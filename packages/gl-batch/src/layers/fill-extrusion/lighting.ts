import type { Light } from '@tilewright/style';
import { RADIANS, type Frame } from '../../frame/frame.js';
import type { Service } from '../../gpu/gpu.js';

/** The specification's defaults: the position's distance, azimuth and polar angle, the intensity, and the colour. */
const DEFAULTS = [1.15, 210, 30, 0.5, 1, 1, 1];

function evaluate(light: Light | undefined, zoom: number): number[] {
  if (!light) return DEFAULTS;
  const [red, green, blue, alpha] = light.color(zoom);
  return [...light.position(zoom), light.intensity(zoom), red * alpha, green * alpha, blue * alpha];
}

/** The style's light in this frame, eased after a change as paint is. */
export class Lighting implements Service {
  /** The vector to the light in the world, its intensity, and its colour. */
  readonly values = new Float32Array(7);
  readonly #shown = [...DEFAULTS];
  #light?: Light;
  #zoom = NaN;
  #goal = DEFAULTS;
  #from = DEFAULTS;
  #changedAt = -Infinity;

  prepare(frame: Frame): void {
    const { light, zoom, time, transition } = frame;
    const shown = this.#shown;
    if (light !== this.#light && this.#light) [this.#from, this.#changedAt] = [[...shown], time];
    if (light !== this.#light || zoom !== this.#zoom) this.#goal = evaluate(light, zoom);
    this.#light = light;
    this.#zoom = zoom;

    const elapsed = time - this.#changedAt - transition.delay;
    const progress = elapsed >= transition.duration ? 1 : Math.max(0, elapsed / transition.duration);
    const left = 1 - progress * progress * (3 - 2 * progress);
    if (progress < 1) frame.isAnimating = true;
    for (let at = 0; at < shown.length; at++) shown[at] = this.#goal[at] + (this.#from[at] - this.#goal[at]) * left;

    const azimuth = (shown[1] + (light?.anchor(zoom) === 'map' ? 0 : frame.camera.bearing)) * RADIANS;
    const level = shown[0] * Math.sin(shown[2] * RADIANS);
    this.values.set(shown);
    this.values[0] = level * Math.sin(azimuth);
    this.values[1] = -level * Math.cos(azimuth);
    this.values[2] = shown[0] * Math.cos(shown[2] * RADIANS);
  }

  destroy(): void {
    this.#light = undefined;
  }
}
