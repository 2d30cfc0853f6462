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

/** Lists the tiles of every frame, and reads each one's id and extents. */
function read(tilesAt: (frame: number) => ListedTile[]): number {
  let sum = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    for (const { id, pxExtent, wgs84Extent } of tilesAt(frame)) {
      sum += id.length + pxExtent.min[0] + pxExtent.max[1] + wgs84Extent.min[0] + wgs84Extent.max[1];
    }
  }
  return sum;
}

async function compare(name: string, ...listers: ((frame: number) => ListedTile[])[]): Promise<Comparison> {
  const subjects = listers.map((tilesAt) => () => read(tilesAt));
  const [ourSum, theirSum] = subjects.map((subject) => subject());
  if (Math.abs(ourSum / theirSum - 1) > 1e-9) throw new Error('The two tilers did not list the same tiles');
  const [ours, theirs] = (await timeInTurns(subjects, 25)).map((milliseconds) => (1000 * milliseconds) / FRAMES);
  return { name, unit: 'µs', ours, peer: '@id-sdk/tiler', theirs };
}

export default async function measure(): Promise<Comparison[]> {
  const tiler = new Tiler();
  const peerTiler = new PeerTiler();
  const views = flight.map(({ x, y, k }) => new Projection(x, y, k).dimensions(SCREEN));
  const peerViews = flight.map(({ x, y, k }) => new PeerProjection(x, y, k).dimensions(SCREEN) as PeerProjection);
  const moving = new Projection().dimensions(SCREEN);
  const peerMoving = new PeerProjection().dimensions(SCREEN) as PeerProjection;

  return [
    await compare(
      'getTiles, 1920×1080, ids and extents read',
      (frame) => tiler.getTiles(views[frame]).tiles,
      (frame) => peerTiler.getTiles(peerViews[frame]).tiles,
    ),
    await compare(
      'The same, moving the projection before each call',
      (frame) => tiler.getTiles(moving.transform(flight[frame])).tiles,
      (frame) => peerTiler.getTiles(peerMoving.transform(flight[frame]) as PeerProjection).tiles,
    ),
  ];
}
