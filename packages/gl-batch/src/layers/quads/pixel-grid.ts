import { RADIANS, type Frame } from '../../frame/frame.js';

/** Milliseconds. Two camera changes within this time are a movement, and this long without one is its end. */
const REST = 150;

const nearestWhole = (shift: number): number => (shift > 0.5 ? shift - 1 : shift);

/** Moves pictures by up to half a pixel so that their texels meet the screen's, unless that would make them shake. */
export class PixelGrid {
  #x = NaN;
  #y = NaN;
  #changedAt = -Infinity;
  #restsAt = 0;

  /** Writes the shift, in world pixels, as the translation in a layer's values. */
  align(frame: Frame, values: Float32Array): void {
    const { camera, time } = frame;
    const x = camera.centerX * camera.worldSize;
    const y = camera.centerY * camera.worldSize;
    if (x !== this.#x || y !== this.#y) {
      // Without fades every frame is final, so none may leave the alignment to a later one.
      if (frame.fadeDuration > 0 && time - this.#changedAt < REST) this.#restsAt = time + REST;
      this.#x = x;
      this.#y = y;
      this.#changedAt = time;
    }
    const isMoving = time < this.#restsAt;
    frame.isAnimating ||= isMoving;
    // The centre of a view with an odd side lies in the middle of a pixel.
    const oddX = (camera.width % 2) / 2;
    const oddY = (camera.height % 2) / 2;
    const cos = Math.cos(camera.bearing * RADIANS);
    const sin = Math.sin(camera.bearing * RADIANS);
    values[2] = isMoving ? 0 : nearestWhole(x - Math.round(x) + cos * oddX - sin * oddY);
    values[3] = isMoving ? 0 : nearestWhole(y - Math.round(y) + cos * oddY - sin * oddX);
  }
}
