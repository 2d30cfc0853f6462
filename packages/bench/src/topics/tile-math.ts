import { Projection as PeerProjection } from '@id-sdk/projection';
import { Tiler as PeerTiler } from '@id-sdk/tiler';
import { Projection, type Vec2, zoomToScale } from '@tilewright/projection';
import { Tiler } from '@tilewright/tiler';
import { type Comparison, timeInTurns } from '../comparison.js';

const FRAMES = 2000;
const SCREEN: Vec2[] = [
  [0, 0],
  [1920, 1080],
];

interface ListedTile {
  id: string;
  pxExtent: { min: Vec2; max: Vec2 };
  wgs84Extent: { min: Vec2; max: Vec2 };
}

/** A flight from zoom 10 to 16 that never shows the same view twice. */
const flight = Array.from({ length: FRAMES }, (_, frame) => {
  const k = zoomToScale(10 + (6 * frame) / FRAMES);
  return { x: 1.53 * k + 7 * frame, y: 0.81 * k - 3 * frame, k };
});

/** Moves the view, lists its tiles and reads each one's id and extents, for every frame. */
function fly(tilesAt: (transform: (typeof flight)[number]) => ListedTile[]): number {
  let sum = 0;
  for (const transform of flight) {
    for (const { id, pxExtent, wgs84Extent } of tilesAt(transform)) {
      sum += id.length + pxExtent.min[0] + pxExtent.max[1] + wgs84Extent.min[0] + wgs84Extent.max[1];
    }
  }
  return sum;
}

export default async function measure(): Promise<Comparison[]> {
  const projection = new Projection().dimensions(SCREEN);
  const tiler = new Tiler();
  const peerProjection = new PeerProjection();
  peerProjection.dimensions(SCREEN);
  const peerTiler = new PeerTiler();

  const subjects = [
    () => fly((transform) => tiler.getTiles(projection.transform(transform)).tiles),
    () => fly((transform) => peerTiler.getTiles(peerProjection.transform(transform) as PeerProjection).tiles),
  ];
  const [ourSum, theirSum] = subjects.map((subject) => subject());
  if (Math.abs(ourSum / theirSum - 1) > 1e-9) throw new Error('The two tilers did not list the same tiles');

  const [ours, theirs] = (await timeInTurns(subjects, 15)).map((milliseconds) => (1000 * milliseconds) / FRAMES);
  return [{ name: 'getTiles, 1920×1080, ids and extents read', unit: 'µs', ours, peer: '@id-sdk/tiler', theirs }];
}
