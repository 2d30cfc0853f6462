import type { LayerValues, LightValues } from './properties/property-values.js';
import type { StyleError } from './style-error.js';
import type { Getter, GlobalState } from './values.js';

export type LayerType = keyof LayerValues;

/** A layer as a style document has it. */
export interface LayerDefinition {
  id: string;
  type: LayerType;
  source?: string;
  'source-layer'?: string;
  minzoom?: number;
  maxzoom?: number;
  filter?: unknown;
  layout?: Record<string, unknown>;
  paint?: Record<string, unknown>;
  metadata?: unknown;
}

/** The older kind of layer that takes all but its paint from another. */
export interface RefLayerDefinition extends Partial<LayerDefinition> {
  id: string;
  ref: string;
}

/** A source as a style document has it. Once loaded, it holds its TileJSON's members too. */
export interface SourceDefinition {
  type: 'vector' | 'raster' | 'raster-dem' | 'geojson' | 'image' | 'video' | (string & {});
  url?: string;
  urls?: string[];
  tiles?: string[];
  bounds?: number[];
  scheme?: 'xyz' | 'tms';
  minzoom?: number;
  maxzoom?: number;
  tileSize?: number;
  attribution?: string;
  encoding?: string;
  promoteId?: string | Record<string, string>;
  /** GeoJSON or its address. Inline data is kept by reference. */
  data?: unknown;
  coordinates?: number[][];
  [member: string]: unknown;
}

export type SpriteDefinition = string | { id: string; url: string }[];

/** Milliseconds. */
export interface Transition {
  duration: number;
  delay: number;
}

export type FontFace = string | { url: string; 'unicode-range'?: string[] };

export type FontFaces = Record<string, FontFace | FontFace[]>;

export interface StyleDocument {
  version?: number;
  name?: string;
  metadata?: unknown;
  center?: number[];
  centerAltitude?: number;
  zoom?: number;
  bearing?: number;
  pitch?: number;
  roll?: number;
  state?: Record<string, { default?: unknown }>;
  light?: Record<string, unknown>;
  sky?: unknown;
  projection?: unknown;
  terrain?: unknown;
  sources?: Record<string, SourceDefinition>;
  sprite?: SpriteDefinition;
  glyphs?: string;
  'font-faces'?: FontFaces;
  transition?: Partial<Transition>;
  layers: (LayerDefinition | RefLayerDefinition)[];
}

/** One image's place in a sprite sheet, in the sheet's pixels. */
export interface SpriteEntry {
  x: number;
  y: number;
  width: number;
  height: number;
  pixelRatio?: number;
  sdf?: boolean;
  content?: [left: number, top: number, right: number, bottom: number];
  stretchX?: [number, number][];
  stretchY?: [number, number][];
  textFitWidth?: 'stretchOrShrink' | 'stretchOnly' | 'proportional';
  textFitHeight?: 'stretchOrShrink' | 'stretchOnly' | 'proportional';
}

export interface SpriteData {
  /** Not premultiplied. It is a `Blob` where there is no `createImageBitmap`, as in Node. */
  image: ImageBitmap | Blob;
  /** Keyed by the names that layers use, such as `pin` and `poi:pin`. */
  meta: Record<string, SpriteEntry>;
}

/** A style whose addresses are absolute, whose `ref` layers are resolved, and whose TileJSON and sprites are here. */
export interface LoadedStyle extends StyleDocument {
  sources: Record<string, SourceDefinition>;
  layers: LayerDefinition[];
  /** The default sprite, or else the first. */
  spriteData?: SpriteData;
  sprites: SpriteData[];
}

export type Getters<Values> = { readonly [Name in keyof Values]: Getter<Values[Name]> };

/** A layer whose every layout and paint property is a getter. Without a type argument, the union of all types. */
export type StyleLayer<Type extends LayerType = LayerType> = Type extends LayerType
  ? Readonly<Omit<LayerDefinition, 'type' | 'layout' | 'paint'>> & {
      readonly type: Type;
      readonly layout: Getters<LayerValues[Type]['layout']>;
      readonly paint: Getters<LayerValues[Type]['paint']>;
      /** The plain layer that this came from. */
      readonly definition: LayerDefinition;
    }
  : never;

export type Light = Getters<LightValues>;

/** What has to be redone after a change. With neither a layer nor a source, it concerns the whole style. */
export interface StyleChange {
  /** `'paint'`: draw again. `'layout'`: serialize tiles again. `'source'`: the source is new, different or gone. */
  invalidates: 'paint' | 'layout' | 'source';
  layer?: string;
  source?: string;
}

export type ErrorListener = (error: StyleError) => void;

export interface CompileOptions {
  globalState?: GlobalState;
  /** Told once of each value that is invalid or fails on a feature. Without it the first kind throws, and the second is logged. */
  onError?: ErrorListener;
}

export interface LoadOptions {
  mapboxToken?: string;
  fetch?: (url: string, init: { signal?: AbortSignal }) => Promise<Response>;
  signal?: AbortSignal;
  /** Above 1, `@2x` sprites are tried first. The default is 1. */
  pixelRatio?: number;
  /** What relative addresses resolve against, unless a fetched document holds them. The default is the page's address. */
  baseUrl?: string;
  /** Leaves the checking of layers to `Style`, and each TileJSON to `loadSource`, so that neither holds the style back. */
  shallow?: boolean;
  /** Told of each sprite, source or layer that fails, while the rest loads. Without it, the first failure rejects. */
  onError?: ErrorListener;
}
