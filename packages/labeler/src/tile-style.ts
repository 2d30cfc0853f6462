import type { EvaluationContext, Getter, LayerValues, StyleFeature, StyleLayer } from '@tilewright/style';
import { evaluateSize } from './label-size.js';
import type { GlyphBitmap, LabelSize } from './label.js';

export type SymbolLayer = Pick<StyleLayer<'symbol'>, 'id' | 'layout'>;

/** The tile whose labels are laid out. */
export interface LabelTile {
  /** The whole zoom that it is laid out for. */
  readonly zoom: number;
  /** Tile units in a pixel, at `zoom`. */
  readonly unitsPerPixel: number;
  readonly evaluation?: EvaluationContext;
  /** Receives a copy of each glyph that the labels use. */
  readonly atlas?: { readonly glyphs: Record<string, GlyphBitmap> };
}

/** All that decides the shape of a feature's label, but for what it says and shows. */
export interface LabelStyle extends Omit<LayerValues['symbol']['layout'], 'text-field' | 'icon-image'> {
  textSize: LabelSize;
  iconSize: LabelSize;
  /** `text-size` at one fixed zoom. Spacing labels by it keeps them in place from one zoom level to the next. */
  spacingSize: number;
  /** Whether `text-radial-offset` is stated, even as 0. */
  isRadial: boolean;
  followsLine: boolean;
  /** Whether text in a script that can stand upright gets a vertical shape too. */
  allowsVertical: boolean;
  unitsPerPixel: number;
}

const SPACING_ZOOM = 18;

/** Properties that differ between features without changing the shape of equal text or icons. */
const SHAPELESS = /field|image|sort-key|symbol-height/;

/** A layer's layout in one tile. What does not depend on the feature is evaluated once. */
export class TileStyle {
  /** The values that all features share. Those that depend on the feature are missing. */
  readonly shared: LabelStyle;
  readonly #varying: [name: string, read: (feature: StyleFeature) => unknown][] = [];
  readonly #styles = new Map<string, LabelStyle>();

  constructor({ layout }: SymbolLayer, { zoom, evaluation, unitsPerPixel }: LabelTile) {
    const values: Record<string, unknown> = { unitsPerPixel, isRadial: layout['text-radial-offset'].isSet };
    const add = (name: string, getter: Getter, read: (feature?: StyleFeature) => unknown): void => {
      if (getter.type === 'property') this.#varying.push([name, read]);
      else values[name] = read();
    };
    for (const name in layout) {
      if (SHAPELESS.test(name)) continue;
      const getter: Getter = layout[name as keyof typeof layout];
      add(name, getter, (feature) => getter(zoom, feature, evaluation));
    }
    const { 'text-size': textSize, 'icon-size': iconSize } = layout;
    add('textSize', textSize, (feature) => evaluateSize(textSize, zoom, feature));
    add('iconSize', iconSize, (feature) => evaluateSize(iconSize, zoom, feature));
    add('spacingSize', textSize, (feature) => textSize(SPACING_ZOOM, feature));

    const style = (this.shared = values as unknown as LabelStyle);
    const isAtPoint = style['symbol-placement'] === 'point';
    style.followsLine = !isAtPoint && style['text-rotation-alignment'] !== 'viewport';
    style.allowsVertical = isAtPoint
      ? !!style['text-writing-mode']?.includes('vertical')
      : style.followsLine && style['text-keep-upright'];
  }

  /** Features with equal values get the same object. */
  of(feature: StyleFeature): LabelStyle {
    if (this.#varying.length === 0) return this.shared;
    const values = this.#varying.map(([, read]) => read(feature));
    const key = JSON.stringify(values);
    let style = this.#styles.get(key);
    if (!style) {
      style = { ...this.shared, ...Object.fromEntries(this.#varying.map(([name], index) => [name, values[index]])) };
      this.#styles.set(key, style);
    }
    return style;
  }
}
