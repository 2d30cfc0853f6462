import type { Camera } from '../camera.js';
import type { Point } from '../types.js';

/** 16 numbers, column by column. */
export type Matrix = ArrayLike<number>;

export function multiply(left: Matrix, right: Matrix): number[] {
  return Array.from({ length: 16 }, (_, index) => {
    const row = index % 4;
    let sum = 0;
    for (let term = 0; term < 4; term++) sum += left[4 * term + row] * right[index - row + term];
    return sum;
  });
}

/** Scales each axis, and then moves. */
export function placement([sx, sy, sz]: Point, [x, y, z = 0]: Point): number[] {
  return [sx, 0, 0, 0, 0, sy, 0, 0, 0, 0, sz, 0, x, y, z, 1];
}

/** From the camera's world to the eye's space, as GL has it: x right, y up, looking along -z. */
export function viewOf({ axes: [right, down, back], distance }: Camera): number[] {
  return [...[0, 1, 2].flatMap((axis) => [right[axis], -down[axis], back[axis], 0]), 0, 0, -distance, 1];
}

/** From the eye's space to clip space, for a camera without padding. */
export function lensOf({ width, height, distance, near, far }: Camera): number[] {
  return [
    [(2 * distance) / width, 0, 0, 0],
    [0, (2 * distance) / height, 0, 0],
    [0, 0, (near + far) / (near - far), -1],
    [0, 0, (2 * near * far) / (near - far), 0],
  ].flat();
}
