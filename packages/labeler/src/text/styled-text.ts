import type { FormattedSection, SpriteEntry } from '@tilewright/style';
import type { Font } from '../glyphs/font.js';
import type { Glyph } from '../glyphs/glyph.js';
import type { Report } from '../label-error.js';
import { Resource, type Waits } from '../resource.js';
import type { Cluster, Section } from './cluster.js';
import { hasCombining, hasCursive, hasRightToLeft, isOneCodePoint, isPlain, mayHaveUpright } from './scripts.js';

/** A `format` section with its text transformed, and its font or image looked up. */
export interface Run extends Pick<FormattedSection, 'text' | 'scale' | 'textColor' | 'verticalAlign'> {
  font?: Font;
  image?: { name: string; entry: SpriteEntry | undefined };
}

/** Stands for an image in a label's text. It is a private-use character, which reads from left to right. */
const IMAGE = '\ue000';

const NO_SIZE = [0, 0] as const;

const rightToLeftCode = new Resource(() => import('./right-to-left.js'));
const syllablesCode = new Resource(() => import('./syllables.js'));
const verticalCode = new Resource(() => import('./vertical.js'));

/** An image as a glyph of one unit a pixel, which hangs where a letter's em box does. */
function imageGlyph(name: string, { width, height, pixelRatio = 1, sdf = false }: SpriteEntry): Glyph {
  const edge = 1 / pixelRatio;
  return {
    key: name,
    bitmap: undefined,
    sdf,
    texels: [-1, -1, width + 1, height + 1],
    bounds: [1 - edge, 3 - edge, 1 + (width + 1) * edge, 3 + (height + 1) * edge],
    advance: width * edge,
  };
}

/** What a label says, in its fonts. It gathers the glyphs, and the code for its scripts, that shaping will need. */
export class StyledText {
  /** The text in logical order. */
  readonly content: string;
  readonly isCursive: boolean;
  readonly hasImages: boolean;
  /** In logical order, with Arabic letters joined. Undefined until all are loaded. */
  clusters: readonly Cluster[] | undefined;
  /** Set where some of the text runs from right to left. */
  rightToLeft: typeof import('./right-to-left.js') | null | undefined;
  /** Set where characters combine, or words are not set off by spaces. */
  syllables: typeof import('./syllables.js') | null | undefined;
  /** Set where some of the text can stand upright, and vertical text was asked for. */
  vertical: typeof import('./vertical.js') | null | undefined;
  readonly #runs: readonly Run[];
  readonly #report: Report;

  constructor(runs: readonly Run[], report: Report) {
    this.#runs = runs;
    this.#report = report;
    this.content = runs.reduce((content, run) => content + (run.image ? IMAGE : run.text), '');
    this.hasImages = runs.some((run) => run.image);
    const needsTests = !isPlain(this.content);
    if (!(needsTests && hasRightToLeft(this.content))) this.rightToLeft = null;
    if (!(needsTests && mayHaveUpright(this.content))) this.vertical = null;
    this.isCursive = needsTests && hasCursive(this.content);
    // Letters may be tied by joiners for a font file.
    const mayGainJoiners = this.isCursive && runs.some(({ font }) => font?.hasFiles);
    if (!(mayGainJoiners || (needsTests && hasCombining(this.content)))) this.syllables = null;
  }

  /** Whether the text can be shaped now. If not, what it waits for is added to `waits`. */
  load(vertically: boolean, waits: Waits): boolean {
    this.clusters ??= this.#loadClusters(waits);
    if (vertically && this.vertical === undefined) this.vertical = this.#loadVertical(waits);
    return !!this.clusters && !(vertically && this.vertical === undefined);
  }

  /** A cluster with other text, whose glyphs were loaded along with its own. */
  static respell(this: void, cluster: Cluster, text: string): Cluster {
    return { ...cluster, text, glyphs: loadGlyphs(cluster.section.font, text, new Set()) ?? [] };
  }

  #loadClusters(waits: Waits): Cluster[] | undefined {
    if (this.rightToLeft === undefined) this.rightToLeft = this.#loadCode(rightToLeftCode, 'right-to-left', waits);
    if (this.syllables === undefined) this.syllables = this.#loadCode(syllablesCode, 'syllabic', waits);
    const { rightToLeft, syllables } = this;
    if (rightToLeft === undefined || syllables === undefined) return undefined;

    const clusters: Cluster[] = [];
    let isComplete = true;
    const add = (text: string, section: Section): void => {
      const glyphs = loadGlyphs(section.font, text, waits);
      const mirrored = rightToLeft?.mirror(text);
      if (!glyphs || (mirrored && !loadGlyphs(section.font, mirrored, waits))) isComplete = false;
      clusters.push({ text, section, glyphs: glyphs ?? [] });
    };
    for (const run of this.#runs) {
      const section = sectionOf(run);
      if (run.image) {
        const { name, entry } = run.image;
        clusters.push({ text: IMAGE, section, glyphs: entry ? [imageGlyph(name, entry)] : [] });
        continue;
      }
      // A section may start with an accent for the letter before it, and that letter's format wins.
      const before = clusters.at(-1)?.section.font && clusters.pop();
      const text =
        (before?.text ?? '') + (rightToLeft?.joinArabic(run.text, !!syllables && run.font?.hasFiles) ?? run.text);
      (syllables?.splitClusters(text) ?? [...text]).forEach((part, index) =>
        add(part, before && index === 0 ? before.section : section),
      );
    }
    return isComplete ? clusters : undefined;
  }

  #loadVertical(waits: Waits): StyledText['vertical'] {
    const code = this.#loadCode(verticalCode, 'vertical', waits);
    if (!code?.hasUpright(this.content)) return code && null;
    return this.clusters && code.loadForms(this.clusters, waits, loadGlyphs) ? code : undefined;
  }

  #loadCode<Code>(code: Resource<Code>, name: string, waits: Waits): Code | null | undefined {
    return code.get(waits, (cause) => this.#report('SCRIPT_FAILED', `the code for ${name} text is missing`, cause));
  }
}

function sectionOf({ font, image, scale, verticalAlign, textColor }: Run): Section {
  const { width = 0, height = 0, pixelRatio = 1 } = image?.entry ?? {};
  return {
    font,
    size: image ? [width / pixelRatio, height / pixelRatio] : NO_SIZE,
    scale: (font && scale) || 1,
    align: verticalAlign === 'top' ? 0 : verticalAlign === 'center' ? 0.5 : 1,
    color: textColor,
  };
}

/** A cluster's glyphs, or undefined while some are on their way. */
function loadGlyphs(font: Font | undefined, text: string, waits: Waits): Glyph[] | undefined {
  const whole = font ? font.load(text, waits) : null;
  if (whole !== null) return whole && [whole];
  if (!font || isOneCodePoint(text)) return [];
  const parts = Array.from(text, (part) => font.load(part, waits));
  return parts.includes(undefined) ? undefined : parts.filter((part) => !!part);
}
