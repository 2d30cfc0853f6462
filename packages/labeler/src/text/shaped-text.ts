import { alignmentOf, collisionBox } from '../boxes.js';
import { EM, type Box, type LabelText, type Offset, type Shape } from '../label.js';
import type { LabelStyle } from '../tile-style.js';
import { trimLine, type Cluster } from './cluster.js';
import { findLineEnds } from './line-breaks.js';
import { StyledText } from './styled-text.js';
import { TextBlock } from './text-block.js';
import { fixedOffset, variableOffsets } from './text-offsets.js';

const CENTRE: Offset = [0.5, 0.5];

/** Glyph units. Smaller circles would be many, and cost more than they gain. */
const MIN_DIAMETER = 10;

function setBlock(text: StyledText, style: LabelStyle, vertical?: StyledText['vertical']): TextBlock {
  const { respell } = StyledText;
  const spacing = text.isCursive ? 0 : style['text-letter-spacing'] * EM;
  const maxWidth = style['symbol-placement'] === 'point' ? style['text-max-width'] * EM : Infinity;
  let clusters = text.clusters ?? [];
  if (vertical) clusters = vertical.turnPunctuation(clusters, respell);
  const ends = findLineEnds(clusters, maxWidth, spacing, EM / (style.textSize.layout || EM), text.syllables);
  let lines: (readonly Cluster[])[] =
    text.rightToLeft?.orderLines(clusters, ends, respell) ??
    ends.map((end, index) => clusters.slice(ends[index - 1], end));
  lines = lines.map(trimLine);
  if (vertical) lines = lines.map((line) => vertical.standUpright(line, style.followsLine, respell));
  return new TextBlock(lines, style, spacing);
}

/** Text that is wrapped and measured. Its quads are made only once it has an anchor, which many short roads never get. */
export class ShapedText {
  /** Around the anchor, in glyph units. */
  readonly bounds: Box;
  readonly verticalBounds: Box | undefined;
  readonly #text: StyledText;
  readonly #style: LabelStyle;
  readonly #block: TextBlock;
  readonly #verticalBlock: TextBlock | undefined;
  readonly #places: ReturnType<typeof variableOffsets>;
  readonly #align: Offset;
  readonly #verticalAlign: Offset;
  readonly #offset: Offset;
  #label: LabelText | undefined;

  constructor(text: StyledText, style: LabelStyle) {
    this.#text = text;
    this.#style = style;
    this.#places = variableOffsets(style);
    const align = (this.#verticalAlign = alignmentOf(style['text-anchor']));
    this.#align = this.#places && !style.followsLine ? CENTRE : align;
    this.#offset = this.#places ? [0, 0] : fixedOffset(style, align);
    this.#block = setBlock(text, style);
    this.bounds = this.#block.bounds(this.#align, this.#offset);
    const vertical = style.allowsVertical && text.vertical ? setBlock(text, style, text.vertical) : undefined;
    this.#verticalBlock = vertical?.isEmpty ? undefined : vertical;
    this.verticalBounds = this.#verticalBlock?.bounds(align, this.#offset);
  }

  get isEmpty(): boolean {
    return this.#block.isEmpty;
  }

  get label(): LabelText {
    return (this.#label ??= this.#finish());
  }

  #finish(): LabelText {
    const { followsLine, textSize: size, 'text-justify': stated } = this.#style;
    const justifyFor = (align: Offset): number =>
      followsLine ? 0.5 : stated === 'auto' ? align[0] : alignmentOf(stated)[0];
    const places = this.#places;
    const justifications = [...new Set(places?.map(({ align }) => justifyFor(align)))];
    if (justifications.length === 0) justifications.push(justifyFor(this.#align));
    // One line looks the same however it is justified.
    if (this.#block.lineCount === 1) justifications.length = 1;

    const height = Math.max(this.#block.height, this.#verticalBlock?.height ?? 0);
    return {
      content: this.#text.content,
      size,
      horizontal: justifications.map((justify) => this.#shape(this.#block, this.#align, justify, 0)),
      vertical: this.#verticalBlock && this.#shape(this.#verticalBlock, this.#verticalAlign, followsLine ? 0.5 : 0, 90),
      anchors: places?.map(({ align, offset }) => ({
        align,
        offset,
        variant: Math.max(0, justifications.indexOf(justifyFor(align))),
      })),
      followsLine,
      diameter: followsLine && height > 0 ? (Math.max(MIN_DIAMETER, height) * size.layout) / EM : 0,
      offset: this.#offset,
      hasImages: this.#text.hasImages,
      isCursive: this.#text.isCursive,
    };
  }

  /** `turned` is the degrees by which the shape is turned when drawn. */
  #shape(block: TextBlock, align: Offset, justify: number, turned: number): Shape {
    const { followsLine, textSize, unitsPerPixel, 'text-padding': pad, 'text-rotate': rotation } = this.#style;
    const quads = block.quads(align, this.#offset, justify);
    if (followsLine) return { quads, box: undefined };
    const bounds = block.bounds(align, this.#offset);
    return {
      quads,
      box: collisionBox(bounds, textSize.layout / EM, [pad, pad, pad, pad], rotation + turned, unitsPerPixel),
    };
  }
}
