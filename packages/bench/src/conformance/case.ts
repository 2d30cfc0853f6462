import type { PixelOrBox, QueryOptions } from '@tilewright/map-view';
import type { StyleDocument } from '@tilewright/style';

/** The name of a method of MapLibre's map or of its test harness, and the arguments. */
export type Operation = [name: string, ...parameters: unknown[]];

/** What a case's `metadata.test` may hold, with the defaults filled in. */
export interface Settings {
  width: number;
  height: number;
  pixelRatio: number;
  /** The share of pixels that may differ. */
  allowed: number;
  /** How far apart two colours must be to differ, from 0 to 1. */
  threshold: number;
  operations: Operation[];
  localIdeographFontFamily: string | false;
  queryGeometry?: PixelOrBox;
  queryOptions?: QueryOptions;
  [other: string]: unknown;
}

export interface Case {
  kind: 'render' | 'query';
  /** Where its style and its expected results are. */
  folder: string;
  style: StyleDocument;
  settings: Settings;
}

/** What came of playing a case: a PNG in base64, the features found, or the name of a method that we lack. */
export interface Outcome {
  picture?: string;
  features?: Record<string, unknown>[];
  lacks?: string;
  errors: string[];
}

export interface Verdict {
  grade: 'exact' | 'close' | 'wrong' | 'skipped';
  reason?: string;
}
