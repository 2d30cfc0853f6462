import type { BatchPainter, SerializerOptions } from '@tilewright/gl-batch';
import type { Projection } from '@tilewright/projection';
import type { LoadOptions } from '@tilewright/style';
import type { WorkerPool } from '@tilewright/tile-loader';

export type Reporter = (error: Error) => void;

/** What tiles are laid out with, besides their own layers. */
export type LayoutResources = Pick<
  SerializerOptions,
  'glyphs' | 'fontFaces' | 'localIdeographs' | 'spriteData' | 'pixelRatio'
>;

/** What the style and the overlay share. */
export interface SceneContext {
  projection: Projection;
  painter: BatchPainter;
  pool: WorkerPool;
  loadOptions: LoadOptions;
  /** The most bytes of tiles that each source keeps. */
  cacheBytes?: number;
  resources(): LayoutResources;
  report: Reporter;
  /** Something has changed that loading or the picture must follow. */
  changed(): void;
  /** A tile has arrived. */
  progressed(): void;
}
