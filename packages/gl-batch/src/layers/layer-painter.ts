import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../frame/frame.js';
import type { LayerValues } from '../frame/layer-values.js';
import type { TileRows } from '../frame/tile-rows.js';
import type { Gpu } from '../gpu/gpu.js';

/** Draws one version of one style layer. A change to the layer makes a new painter. */
export interface LayerPainter {
  /** Its paint, from which the next version's transitions start. */
  readonly values: LayerValues;
  /** The buffers that it can draw, for a type that has buffers. */
  readonly signature?: string;
  /** Starts transitions of whatever is not in `values`. */
  follow?(earlier: LayerPainter, frame: Frame): void;
  /** Called once if the layer's first frame has no tiles yet, to name the programs that they will need. */
  anticipate?(frame: Frame): void;
  /** Writes to the arenas whatever it will need, and says whether there is anything to draw. All layers do this first. */
  prepare(frame: Frame, tiles: TileRows): boolean;
  /** It starts with blending in either state, and leaves all other GL state as it found it. */
  draw(frame: Frame): void;
  destroy(): void;
}

export type LayerPainterClass<Layer = StyleLayer> = new (gpu: Gpu, layer: Layer) => LayerPainter;
