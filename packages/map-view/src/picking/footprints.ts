import type { LayerType } from '@tilewright/style';
import { boundsOf, overlaps, shifted, side, touches, type Bounds, type Spot } from './plane.js';
import type { Probe } from './probe.js';

/** Reads a paint property of one feature, by its name without the layer's type. */
export type Paint = <Value = number>(name: string) => Value;

/** A feature in the world, and what may see it. */
export interface Trial {
  probe: Probe;
  /** What the probe sees of the ground, or of the tile's box where features are cut off there. */
  area: readonly Spot[];
  box: Bounds;
  paths: Spot[][];
  isPolygon: boolean;
  paint: Paint;
}

/** What a layer type covers of the picture. */
export interface Footprint {
  /** Whether features are drawn past the edge of their tile's box. */
  overhangs?: boolean;
  /** The paint properties by which a feature reaches past its geometry. It reaches no further than twice their sum. */
  widths: string[];
  /** A length in pixels that counts among the widths. */
  margin?: number;
  /** Where a feature's geometry must be for the probe to see it, if not under the probe. */
  bounds?(probe: Probe): Bounds;
  /** Whether the probe sees the feature, or for a solid the depth at which it does. */
  test(trial: Trial): boolean | number;
}

function hitsDisc({ probe, area, box, paths }: Trial, radius: number, liesOnMap = true, shrinks = true): boolean {
  return paths.flat().some((center) => {
    const remoteness = probe.depth(center) / probe.camera.distance;
    const isDrawn = remoteness > 0 && [0, 1].every((axis) => center[axis] >= box[axis] && center[axis] < box[axis + 2]);
    const size = shrinks ? radius : radius * remoteness;
    return (
      isDrawn &&
      (liesOnMap ? touches(area, [center], size) : touches(probe.onScreen, [probe.toScreen(center)], size / remoteness))
    );
  });
}

function depthOfSolid({ probe, paths, paint }: Trial): number | false {
  const { camera, box } = probe;
  const { eye } = camera;
  const [base, top] = ['base', 'height'].map((name) => Math.max(0, paint(name)) * camera.pixelsPerMeter);
  const ray = camera.ray((box[0] + box[2]) / 2, (box[1] + box[3]) / 2);
  let nearest = Infinity;
  /** The probe's middle meets the face's plane after `rays` lengths of its ray. */
  const tryFace = (face: Spot[][], rays: number): void => {
    const rings = face.map((ring) => probe.inFront(ring));
    if (
      !overlaps(
        probe.onScreen,
        rings.map((ring) => ring.map(probe.toScreen)),
      )
    )
      return;
    const depths = rings
      .flat()
      .map(probe.depth)
      .sort((a, b) => a - b);
    nearest = Math.min(nearest, depths.at(-1)!, Math.max(depths[0], rays * camera.distance || 0));
  };
  tryFace(
    paths.map((path) => path.map((spot) => [...spot, top])),
    (top - eye[2]) / ray[2],
  );
  for (const path of paths) {
    path.slice(1).forEach((b, at) => {
      const a = path[at];
      const fromEye = side(a, b, eye);
      const wall = [
        [...a, base],
        [...b, base],
        [...b, top],
        [...a, top],
      ];
      tryFace([wall], fromEye / (fromEye - side(a, b, [eye[0] + ray[0], eye[1] + ray[1]])));
    });
  }
  return nearest < Infinity && nearest;
}

/** How near a label that has not been placed yet is taken to lie to its feature, in pixels. */
const LABEL_REACH = 12;

export const FOOTPRINTS: Partial<Record<LayerType, Footprint>> = {
  fill: { widths: [], test: ({ area, paths }) => overlaps(area, paths) },
  line: {
    widths: ['width', 'gap-width', 'offset'],
    test({ area, paths, isPolygon, paint }) {
      const [width, gap, offset] = this.widths.map(paint<number>);
      const reach = gap > 0 ? gap / 2 + width : width / 2;
      return paths.some(
        (path) => path.length > 1 && touches(area, offset ? shifted(path, offset, isPolygon) : path, reach),
      );
    },
  },
  circle: {
    overhangs: true,
    widths: ['radius', 'stroke-width'],
    test(trial) {
      const { paint } = trial;
      const follows = (name: string): boolean => paint<string>(name) === 'map';
      return hitsDisc(
        trial,
        paint('radius') + paint('stroke-width'),
        follows('pitch-alignment'),
        follows('pitch-scale'),
      );
    },
  },
  heatmap: { overhangs: true, widths: ['radius'], test: (trial) => hitsDisc(trial, trial.paint('radius')) },
  symbol: {
    overhangs: true,
    widths: [],
    margin: LABEL_REACH,
    test: ({ area, paths, isPolygon }) =>
      (isPolygon && overlaps(area, paths)) || paths.some((path) => touches(area, path, LABEL_REACH)),
  },
  'fill-extrusion': {
    overhangs: true,
    widths: [],
    bounds: ({ bounds, camera }) => boundsOf([bounds, bounds.slice(2), camera.eye]),
    test: (trial) => trial.isPolygon && depthOfSolid(trial),
  },
};
