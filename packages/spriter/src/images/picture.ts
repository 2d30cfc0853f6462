import type { Bitmap } from './image-buffer.js';

/** What may stretch in an icon and where its text goes, in pixels, as in MapLibre's sprite index. */
export interface Zones {
  stretchX?: [from: number, to: number][];
  stretchY?: [from: number, to: number][];
  content?: [left: number, top: number, right: number, bottom: number];
}

/** A file whose size is known but which is not yet decoded. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly hasAlpha: boolean;
  draw(width: number, height: number): Promise<Bitmap>;
  /** Its zones when drawn at this size. */
  zones?(width: number, height: number): Zones;
}
