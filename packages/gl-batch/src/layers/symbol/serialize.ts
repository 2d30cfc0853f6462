import { LabelLayout, packLabels } from '@tilewright/labeler';
import { buildFeatureFilter, type StyleLayer } from '@tilewright/style';
import type { LayerSerializer, SerializerOptions } from '../../serializer/layer-serializer.js';
import { QuadList } from './serialize-quads.js';
import { symbolChannels, type SymbolDetails } from './symbol-data.js';

/** Lays labels out, and flattens them for placement and drawing. */
export function createSymbolSerializer(
  options: SerializerOptions,
): LayerSerializer<StyleLayer<'symbol'>, SymbolDetails> {
  const { pixelRatio = 1, globalState } = options;
  const labelLayout = new LabelLayout(options);
  const readsCamera = new WeakMap<StyleLayer, boolean>();
  return {
    wordsPerVertex: 1,
    parts: 0,
    channels: symbolChannels,
    load: (layer, features, tile) => labelLayout.load(layer, features, tile),

    build([layer], features, mesh, tile) {
      const { layout, definition } = layer;
      const { labels, missingImages } = labelLayout.layOut(layer, features, tile);
      for (const { feature } of labels) mesh.features.push(feature);
      // A mesh without rows is dropped, and the painter would never hear of the images.
      if (labels.length === 0 && missingImages.length > 0) mesh.features.push(features[0]);

      const [rotate, spacing] = [layout['icon-rotate'], layout['text-letter-spacing']];
      const areIconsCrisp =
        layout['icon-size'].type !== 'property' &&
        rotate.type !== 'property' &&
        rotate(tile.zoom) === 0 &&
        labels.every(({ icon }) => !icon || icon.pixelRatio === pixelRatio);
      const quads = new QuadList();
      const table = packLabels(layer, labels, {
        ...tile,
        storeQuads: (shape, isText) => quads.add(shape, isText ? !layout['text-size'].usesZoom : areIconsCrisp),
      });

      if (!readsCamera.has(layer)) {
        const filter = 'filter' in definition && definition.filter;
        readsCamera.set(layer, !!filter && buildFeatureFilter(filter, options).usesCamera);
      }
      const plainFeatures = (): NonNullable<SymbolDetails['filtering']>['features'] =>
        labels.map(({ feature: { id, properties, geometry } }) => ({
          ...{ id, properties },
          geometry: geometry && { type: geometry.type, coordinates: geometry.coordinates },
        }));
      return {
        table,
        quads: quads.words.view(),
        images: [...quads.images.keys()],
        glyphs: tile.atlas.glyphs,
        missingImages,
        lettersTouch:
          (spacing.type !== 'property' && spacing(tile.zoom) < 0) || labels.some(({ text }) => text?.isCursive),
        filtering: readsCamera.get(layer) ? { features: plainFeatures(), globalState } : undefined,
      };
    },
  };
}
