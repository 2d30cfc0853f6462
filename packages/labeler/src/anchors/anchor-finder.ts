import type { LabelFeature, Path } from '../label.js';
import { Memo } from '../memo.js';
import type { LabelStyle } from '../tile-style.js';
import { clipLine } from './clip-line.js';
import { fitOf, spacedAnchors } from './line-anchors.js';
import { distanceBetween, isInTile, MeasuredLine, type Anchor } from './measured-line.js';
import { findPoles } from './poles.js';

export interface LabelAnchor extends Anchor {
  line: Path | undefined;
}

/** Finds where the labels of one layer go in one tile. Anchors beyond its edges are left to the neighbour. */
export class AnchorFinder {
  readonly #taken = new Memo<string, Anchor[]>();

  /** Each point, the start of each line, or the deepest point of each polygon. */
  atPoints(feature: LabelFeature): LabelAnchor[] {
    const anchors: LabelAnchor[] = [];
    for (const [x, y] of feature.kind === 'Polygon' ? findPoles(feature.paths()) : feature.paths()) {
      if (isInTile(x, y)) anchors.push({ x: Math.floor(x), y: Math.floor(y), segment: 0, line: undefined });
    }
    return anchors;
  }

  /** Along lines or at their centres, for a label `width` glyph units wide that says `text`. */
  onLines(lines: readonly Path[], style: LabelStyle, width: number, text: string | undefined): LabelAnchor[] {
    const fit = fitOf(width, text !== undefined, style);
    const anchors: LabelAnchor[] = [];
    const add = (anchor: Anchor | undefined, line: Path): void => {
      if (anchor && isInTile(anchor.x, anchor.y)) anchors.push({ ...anchor, line });
    };
    const minGap = (style['symbol-spacing'] * style.unitsPerPixel) / 2;
    for (const line of lines) {
      if (style['symbol-placement'] === 'line-center') {
        add(new MeasuredLine(line).centre(fit), line);
        continue;
      }
      for (const piece of clipLine(line)) {
        for (const anchor of spacedAnchors(piece, fit, style)) {
          if (text === undefined || this.#claim(text, anchor, minGap)) add(anchor, piece);
        }
      }
    }
    return anchors;
  }

  /** False where the same text stands nearby, as on the other side of a divided road. */
  #claim(text: string, anchor: Anchor, minGap: number): boolean {
    const taken = this.#taken.get(text, () => []);
    if (taken.findLast(({ x, y }) => distanceBetween(x, y, anchor.x, anchor.y) < minGap)) return false;
    taken.push(anchor);
    return true;
  }
}
