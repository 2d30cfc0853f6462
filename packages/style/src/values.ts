/** Red, green, blue and alpha from 0 to 1, not premultiplied. Colours are shared: never write to one. */
export type Color = readonly [r: number, g: number, b: number, a: number];

export type Padding = [top: number, right: number, bottom: number, left: number];

/** Anchors and their offsets in turns: `['top', [0, 4], 'left', [3, 0]]`. */
export type AnchorOffsets = (string | [number, number])[];

export interface ResolvedImage {
  name: string;
  /** Whether the context's `availableImages` lists the name. */
  available: boolean;
}

/** A run of text, or one image. Whatever is null follows the layer. */
export interface FormattedSection {
  text: string;
  image: ResolvedImage | null;
  scale: number | null;
  /** Font names joined by commas. */
  fontStack: string | null;
  textColor: Color | null;
  verticalAlign: 'bottom' | 'center' | 'top' | null;
}

export interface Formatted {
  sections: FormattedSection[];
}

/** A GeoJSON feature, or anything shaped like one. Only `within` and `distance` read the coordinates. */
export interface StyleFeature {
  id?: string | number | null | undefined;
  properties: Record<string, unknown> | null;
  geometry?: {
    readonly type: string;
    /** `type` without its "Multi". Where it is given, a test of the type decodes no coordinates. */
    readonly singleType?: string;
    readonly coordinates?: unknown;
  } | null;
}

/** What an expression can read besides the zoom and the feature. */
export interface EvaluationContext {
  featureState?: Readonly<Record<string, unknown>> | null;
  availableImages?: readonly string[] | ReadonlySet<string>;
  heatmapDensity?: number;
  lineProgress?: number;
  elevation?: number;
  accumulated?: unknown;
  isSupportedScript?: (text: string) => boolean;
  /** The camera, which only the filters of symbol layers may read. */
  pitch?: number;
  bearing?: number;
  distanceFromCamera?: number;
}

export type GlobalState = Readonly<Record<string, unknown>>;

/** A style value as a function. */
export interface Getter<T = unknown> {
  (zoom?: number, feature?: StyleFeature | null, context?: EvaluationContext): T;
  /** `'property'` if it reads the feature or its state, else `'zoom'` if it reads the zoom. */
  readonly type: 'constant' | 'zoom' | 'property';
  readonly usesZoom: boolean;
  readonly usesState: boolean;
  /** False where the layer does not state the property, so that this is the specification's default. */
  readonly isSet: boolean;
  /** How far `zoom` is from the lower zoom to the upper along the zoom curve, from 0 to 1. It is 0 for a step or no curve. */
  interpolationFactor(zoom: number, lowerZoom: number, upperZoom: number): number;
  /** The outermost curve's input labels, one for each output: so a step's first is `-Infinity`. */
  readonly stops?: readonly number[];
  readonly curve?: 'step' | 'interpolate';
}

/** Tests a feature at zoom 0. It ignores further arguments, so it can be handed to `Array.filter`. */
export interface FeatureFilter {
  (feature: StyleFeature): boolean;
  /** The test at a zoom. Without a context, conditions on the camera are left out. */
  at(zoom: number, context?: EvaluationContext): (feature: StyleFeature) => boolean;
  readonly usesZoom: boolean;
  /** Whether it reads `pitch`, `bearing` or `distance-from-camera`. */
  readonly usesCamera: boolean;
}
