import { Projection, type Camera } from '@tilewright/projection';
import type { Tileset } from './tileset.js';

/** The flat camera that a d3-tile layout describes, or a view of the world's middle where there is no layout. */
export function cameraOfTileset(tileset: Tileset | undefined, width: number, height: number): Camera {
  const projection = new Projection().dimensions([
    [0, 0],
    [width, height],
  ]);
  const box = tileset?.find(Boolean);
  if (!box || !tileset?.translate || !tileset.scale) return projection.zoom(20).center([0, 0]).camera();
  const { translate, scale } = tileset;
  const worldSize = scale * 2 ** box.z;
  const [x, y] = translate.map((tiles) => tiles * scale + worldSize / 2);
  return projection.transform({ x, y, k: worldSize / (2 * Math.PI) }).camera();
}
