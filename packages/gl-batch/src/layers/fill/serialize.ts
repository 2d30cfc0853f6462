import type { StyleLayer } from '@tilewright/style';
import { colorChannel, numberChannel, patternChannel, type Channels } from '../../serializer/channel.js';
import type { LayerSerializer } from '../../serializer/layer-serializer.js';
import type { MeshBuilder } from '../../serializer/mesh-builder.js';
import { groupRings } from '../../serializer/polygons.js';
import { roundCorners, tileUnitsPerMeter } from '../../serializer/rounded-corners.js';
import type { Path } from '../../serializer/tile-feature.js';
import { triangulate } from '../../serializer/triangulate.js';
import { packPair } from '../../serializer/word-list.js';

export const INTERIOR = 0;
export const OUTLINE = 1;

function addPolygon(mesh: MeshBuilder, rings: readonly Path[]): void {
  const { points, ringEnds, triangles } = triangulate(rings);
  const { vertices, parts, vertexCount: base } = mesh;
  for (let at = 0; at < points.length; at += 2) vertices.push(packPair(points[at], points[at + 1]));
  for (let at = 0; at < triangles.length; at += 3) {
    parts[INTERIOR].pushThree(base + triangles[at], base + triangles[at + 1], base + triangles[at + 2]);
  }
  let point = 0;
  for (const end of ringEnds) {
    for (let before = end - 1; point < end; before = point++) {
      parts[OUTLINE].pushTwo(base + before, base + point);
    }
  }
}

/** An edge with no colour of its own has the fill's. A uniform for it lets both kinds of layer share programs. */
function outlineChannels(paint: StyleLayer<'fill'>['paint']): Channels {
  if (paint['fill-outline-color'].isSet) return { outlineColor: colorChannel(paint, 'fill-outline-color') };
  return paint['fill-color'].type === 'property' ? {} : { outlineColor: colorChannel(paint, 'fill-color') };
}

/** A vertex is its position. Triangles and outline segments share the vertices. */
export const fillSerializer: LayerSerializer<StyleLayer<'fill'>> = {
  wordsPerVertex: 1,
  parts: 2,

  channels: ({ paint }) => ({
    color: colorChannel(paint, 'fill-color'),
    opacity: numberChannel(paint, 'fill-opacity'),
    ...outlineChannels(paint),
    ...(paint['fill-pattern'].isSet && { pattern: patternChannel(paint, 'fill-pattern') }),
  }),

  shapingPaint: 'fill-rounded-corner-distance',

  build([{ paint }], features, mesh, tile) {
    const rounding = paint['fill-rounded-corner-distance'](tile.zoom) * tileUnitsPerMeter(tile);
    for (const feature of features) {
      const paths = rounding > 0 ? roundCorners(feature.paths(), rounding) : feature.paths();
      for (const rings of groupRings(paths)) {
        addPolygon(mesh, rings);
        mesh.endLongRow(feature);
      }
      mesh.endRow(feature);
    }
  },
};
