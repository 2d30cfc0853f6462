import type { Camera } from '@tilewright/projection';
import type { Light, Transition } from '@tilewright/style';
import type { Target } from '../gpu/gl-state.js';
import { TILE_SIZE } from '../serializer/tile-feature.js';

export const RADIANS = Math.PI / 180;

/** How many tiles the camera may stray from the anchor. A float32 then still holds a thousandth of a pixel. */
const ANCHOR_REACH = 16;

/** A tile corner near the camera, from which tile tables are measured. They hold until it is replaced. */
export interface Anchor {
  readonly z: number;
  readonly x: number;
  readonly y: number;
}

/** What is the same for all layers of a frame. One object serves every frame. */
export class Frame {
  camera!: Camera;
  anchor: Anchor = { z: NaN, x: 0, y: 0 };
  readonly target: Target = { buffer: null, width: 0, height: 0 };
  /** The zoom at which the style is read. */
  zoom = 0;
  pixelRatio = 1;
  cameraScale = 1;
  /** Milliseconds, as `performance.now` gives them. */
  time = 0;
  /** How long labels take to fade, in milliseconds. */
  fadeDuration = 0;
  transition: Transition = { duration: 0, delay: 0 };
  light?: Light;
  /** Whether the picture's other layers are painted by calls of their own. */
  isPartial = false;
  /** A painter sets this while the picture will change with time alone. */
  isAnimating = false;
  /** The `Frame` block of `common.glsl`. */
  readonly uniforms = new Float32Array(48);

  /** Takes the camera, after the other fields are set. */
  look(camera: Camera): void {
    this.camera = camera;
    const z = Math.max(0, Math.floor(camera.zoom));
    const centerX = camera.centerX * 2 ** z;
    const centerY = camera.centerY * 2 ** z;
    if (z !== this.anchor.z || Math.hypot(centerX - this.anchor.x, centerY - this.anchor.y) > ANCHOR_REACH) {
      this.anchor = { z, x: Math.round(centerX), y: Math.round(centerY) };
    }

    // A float32 has 24 bits and a world at zoom 24 has 33, so subtract the camera while still in doubles.
    const tileSize = camera.worldSize / 2 ** z;
    const anchorX = (this.anchor.x - centerX) * tileSize;
    const anchorY = (this.anchor.y - centerY) * tileSize;
    const mapScale = tileSize / TILE_SIZE;
    const { uniforms, target } = this;
    uniforms.set(camera.matrix);
    this.#writeFragmentToMap(anchorX, anchorY, mapScale);
    // prettier-ignore
    uniforms.set([
      anchorX, anchorY, mapScale, this.pixelRatio,
      camera.width, camera.height, target.width, target.height,
      this.anchor.x, this.anchor.y, this.zoom, camera.distance,
      camera.bearing * RADIANS, camera.pitch * RADIANS, camera.roll * RADIANS, camera.pixelsPerMeter,
      camera.centerY, camera.worldSize, this.cameraScale,
    ], 28);
  }

  /** The ground that a pixel sees, as homogeneous coordinates that are linear in `gl_FragCoord`. */
  #writeFragmentToMap(anchorX: number, anchorY: number, mapScale: number): void {
    const { camera, target, uniforms } = this;
    const { distance, focus } = camera;
    const [right, down, back] = camera.axes;
    const [stepX, stepY] = [camera.width / target.width, -camera.height / target.height];
    const write = (at: number, toRight: number, toBottom: number, forward: number): void => {
      const ray = (axis: number): number =>
        (right[axis] * toRight + down[axis] * toBottom) / distance - back[axis] * forward;
      const fall = -ray(2);
      uniforms[at] = (distance * (back[0] * fall + back[2] * ray(0)) - anchorX * fall) / mapScale;
      uniforms[at + 1] = (distance * (back[1] * fall + back[2] * ray(1)) - anchorY * fall) / mapScale;
      uniforms[at + 2] = fall;
    };
    write(16, stepX, 0, 0);
    write(20, 0, stepY, 0);
    write(24, -focus[0], camera.height - focus[1], 1);
  }
}
