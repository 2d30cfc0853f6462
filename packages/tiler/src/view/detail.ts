import { type Camera, HORIZON_PITCH } from '@tilewright/projection';

// The constants are MapLibre's, so that a style shows the same detail at the same distance.

/** How many levels show at once when the horizon is at the top of the view. */
const LEVELS_ON_SCREEN = 9.314;

/** A tilted view is made coarser until it needs at most this many times the tiles of a flat one. */
const TILE_BUDGET = 3;

export const cos = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** A view that is only moderately tilted keeps one level throughout. */
export function hasOneLevel({ pitch, uprightFov }: Camera): boolean {
  return pitch <= Math.max(0, Math.min(60, 78.5 - uprightFov / 2));
}

/** How many levels finer than the centre's zoom the ground should be, by its distance in pixels from below the eye. */
export function detailByDistance({ pitch, fov, eye }: Camera): (groundDistance: number) => number {
  // Detail falls with distance, and again with the cosine of the angle of view, raised to half of this power.
  const power = (2 * (LEVELS_ON_SCREEN - 1)) / Math.log2(cos(HORIZON_PITCH - fov) / cos(HORIZON_PITCH)) - 2;

  /** In proportion to the tiles between two angles from straight down: a sum over ten strips. */
  const tilesBetween = (low: number, high: number): number => {
    const strip = (high - low) / 10;
    let sum = 0;
    for (let index = 0.5; index < 10; index++) sum += cos(low + index * strip) ** (power - 1);
    return sum * strip;
  };
  const tilt = Math.min(pitch, 180 - pitch);
  const highest = Math.min(HORIZON_PITCH, tilt + fov / 2);
  const crowding = tilesBetween(Math.min(highest, tilt - fov / 2), highest) / (2 * tilesBetween(0, fov / 2));

  const belowEye = -Math.log2(cos(tilt) * Math.max(0.5, cos(fov / 2)) * Math.sqrt(Math.max(1, crowding / TILE_BUDGET)));
  return (groundDistance) => belowEye - (0.5 + power / 4) * Math.log2(1 + (groundDistance / eye[2]) ** 2);
}

/** The share of a feature's height that counts: none until the top of the view is 15° from the horizon, and all of it there. */
export function skylineShare({ pitch, fov }: Camera): number {
  return Math.max(0, Math.min(1, 1 - (HORIZON_PITCH - pitch - fov / 2) / 15));
}
