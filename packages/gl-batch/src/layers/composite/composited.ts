import type { Getter, StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { LayerValues } from '../../frame/layer-values.js';
import type { TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { LayerPainter, LayerPainterClass } from '../layer-painter.js';
import { Compositor } from './compositor.js';

/** Gives a painter its type's `*-layer-opacity` and `*-layer-blend`. A layer that sets neither is only passed through. */
export function composited<Layer extends StyleLayer>(Painter: LayerPainterClass<Layer>): LayerPainterClass<Layer> {
  return class Composited implements LayerPainter {
    readonly values: LayerValues;
    readonly signature?: string;
    readonly #gpu: Gpu;
    readonly #layer: Layer;
    readonly #painter: LayerPainter;
    #compositor?: Compositor;

    constructor(gpu: Gpu, layer: Layer) {
      const paint = layer.paint as Record<string, Getter | undefined>;
      this.#gpu = gpu;
      this.#layer = layer;
      this.#painter = new Painter(gpu, layer);
      this.values = this.#painter.values;
      this.signature = this.#painter.signature;
      if (['opacity', 'blend'].some((name) => paint[`${layer.type}-layer-${name}`]?.isSet)) this.#needCompositor();
    }

    follow(earlier: LayerPainter, frame: Frame): void {
      // The opacity also eases from and to its default, where one of the versions does not set it.
      if (!(earlier instanceof Composited) || !(this.#compositor || earlier.#compositor)) return;
      const from = earlier.#needCompositor();
      from.prepare(frame);
      this.#needCompositor().values.follow(from.values, frame);
    }

    anticipate(frame: Frame): void {
      this.#painter.anticipate?.(frame);
    }

    prepare(frame: Frame, tiles: TileRows): boolean {
      return this.#painter.prepare(frame, tiles) && (this.#compositor?.prepare(frame) ?? true);
    }

    draw(frame: Frame): void {
      if (this.#compositor) this.#compositor.draw(this.#painter, frame);
      else this.#painter.draw(frame);
    }

    destroy(): void {
      this.#painter.destroy();
      this.#compositor?.destroy();
    }

    #needCompositor(): Compositor {
      return (this.#compositor ??= new Compositor(this.#gpu, this.#layer));
    }
  };
}
