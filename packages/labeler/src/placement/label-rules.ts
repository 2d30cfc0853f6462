import type { StyleLayer } from '@tilewright/style';

/** The two parts of a label, which index whatever is kept for each. */
export const TEXT = 0;
export const ICON = 1;
export type Part = typeof TEXT | typeof ICON;

export type Overlap = 'never' | 'cooperative' | 'always';

export interface PartRules {
  overlap: Overlap;
  /** Whether later labels must keep clear of it. */
  blocks: boolean;
  /** Whether the other part may show without it. */
  isOptional: boolean;
  /** Whether it shows whatever else does. */
  isUnconditional: boolean;
  followsLine: boolean;
  rotatesWithMap: boolean;
  pitchesWithMap: boolean;
  keepsUpright: boolean;
}

/** What a layer's layout says about placing labels, at one tile's zoom. */
export interface LabelRules {
  parts: readonly [text: PartRules, icon: PartRules];
  /** Pixels around text that follows a line. */
  padding: number;
  /** Whether an icon moves with its text. */
  iconFitsText: boolean;
  /** Whether the tile has text, and it takes one of several anchors. */
  hasVariableAnchors: boolean;
  /** For each writing mode to try, whether it is vertical. */
  writingModes: readonly boolean[];
  placingOrder: LabelOrder;
  drawingOrder: LabelOrder;
}

/** Tile by tile as the features come or by height on screen, or by sort key across all tiles. */
export type LabelOrder = 'source' | 'height' | 'key';

/** `has` says whether any label of the tile has text, and whether any has an icon. */
export function readRules({ layout }: StyleLayer<'symbol'>, zoom: number, has: readonly boolean[]): LabelRules {
  const isOnLine = layout['symbol-placement'](zoom) !== 'point';
  const [text, icon] = (['text', 'icon'] as const).map((part): PartRules => {
    const alignment = layout[`${part}-rotation-alignment`];
    const stated = alignment.type === 'property' ? 'auto' : alignment(zoom);
    const rotation = stated === 'auto' ? (isOnLine ? 'map' : 'viewport') : stated;
    const pitch = layout[`${part}-pitch-alignment`](zoom);
    return {
      overlap: layout[`${part}-overlap`](zoom) ?? (layout[`${part}-allow-overlap`](zoom) ? 'always' : 'never'),
      blocks: !layout[`${part}-ignore-placement`](zoom),
      isOptional: layout[`${part}-optional`](zoom),
      isUnconditional: false,
      followsLine: isOnLine && rotation !== 'viewport',
      rotatesWithMap: rotation === 'map',
      pitchesWithMap: (pitch === 'auto' ? rotation : pitch) === 'map',
      keepsUpright: layout[`${part}-keep-upright`](zoom),
    };
  });
  text.isUnconditional = text.overlap === 'always' && (icon.overlap === 'always' || icon.isOptional || !has[ICON]);
  icon.isUnconditional = icon.overlap === 'always' && (text.overlap === 'always' || text.isOptional || !has[TEXT]);

  const zOrder = layout['symbol-z-order'](zoom);
  const byKey = layout['symbol-sort-key'].type === 'property';
  const placingOrder = zOrder === 'viewport-y' ? 'height' : byKey ? 'key' : 'source';
  const canOverlap = [text, icon].some(({ overlap, blocks }) => overlap !== 'never' || !blocks);
  return {
    parts: [text, icon],
    padding: layout['text-padding'](zoom),
    iconFitsText: layout['icon-text-fit'](zoom) !== 'none',
    hasVariableAnchors:
      has[TEXT] && (layout['text-variable-anchor'].isSet || layout['text-variable-anchor-offset'].isSet),
    writingModes: ((!isOnLine && layout['text-writing-mode'](zoom)) || ['horizontal']).map(
      (mode) => mode === 'vertical',
    ),
    placingOrder,
    drawingOrder: !canOverlap ? 'source' : zOrder === 'auto' && !byKey ? 'height' : placingOrder,
  };
}
