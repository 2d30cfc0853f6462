import type { LayerSerializer } from '../../serializer/layer-serializer.js';
import { EXTENT } from '../../serializer/tile-feature.js';
import { packPair } from '../../serializer/word-list.js';

/** A quad for every point of any geometry. Its four vertices share one word, the position, and differ by their ids. */
export const pointQuads: Omit<LayerSerializer, 'channels'> = {
  wordsPerVertex: 1 / 4,
  parts: 1,

  build(_layers, features, mesh) {
    for (const feature of features) {
      for (const path of feature.paths()) {
        for (let at = 0; at < path.length; at += 2) {
          const [x, y] = [path[at], path[at + 1]];
          // A point in the tile's buffer is its neighbour's to draw.
          if (!(x >= 0 && x < EXTENT && y >= 0 && y < EXTENT)) continue;
          const first = mesh.vertexCount;
          mesh.vertices.push(packPair(x, y));
          mesh.parts[0].pushThree(first, first + 3, first + 1);
          mesh.parts[0].pushThree(first, first + 2, first + 3);
        }
      }
      mesh.endRow(feature);
    }
  },
};
