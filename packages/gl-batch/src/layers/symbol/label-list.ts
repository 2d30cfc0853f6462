import {
  ICON,
  isSameTile,
  labelAt,
  LabelFigure,
  sortKeyAt,
  TEXT,
  type LabelLayer,
  type LabelRun,
  type LabelSheet,
  type Part,
} from '@tilewright/labeler';
import type { Frame } from '../../frame/frame.js';
import type { Block } from '../../gpu/arena.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { AtlasLease } from '../../images/atlas-lease.js';
import type { Channel } from '../../serializer/channel.js';
import type { LayerBuffers } from '../../serializer/tile-data.js';
import { EXTENT, TILE_SIZE } from '../../serializer/tile-feature.js';
import { packPair } from '../../serializer/word-list.js';
import { GlyphAtlas } from './glyph-atlas.js';
import { DRAWS_FILL, DRAWS_HALO, IS_IMAGE, IS_SDF, QUAD_WORDS, type SymbolDetails } from './symbol-data.js';

/** How a part is drawn: not at all, without a halo, with one, or with all halos ahead of all fills. */
export type Finish = 'none' | 'bare' | 'haloed' | 'halos-first';

/** Words in the record that a label's part has in the heap. symbol.vert.glsl says what they are. */
const RECORD_WORDS = 20;

/** A quad's last word holds its flags, and above them its record's texel in the list. */
const RECORD_SHIFT = 6;

// A record's flags.
const IS_TEXT = 1;
const IS_SHOWN = 2;
const FOLLOWS_LINE = 4;
const ROTATES_WITH_MAP = 8;
const PITCHES_WITH_MAP = 16;
const IS_TURNED = 32;
const IS_FLIPPED = 64;
const TURNS_WITH_LINE = 128;

/** What one of a layer's lists is made from. */
export interface ListSource {
  labels: LabelLayer;
  buffersOf(sheet: LabelSheet): LayerBuffers<SymbolDetails>;
  /** Those of the paint table. */
  channels: readonly Channel[];
  finishes: readonly Finish[];
}

/** One part of one label, on its way into the list. */
interface Entry {
  details: SymbolDetails;
  /** Its record's texel in the list. */
  record: number;
  firstQuad: number;
  quadCount: number;
}

/** A stretch of entries that is drawn once. */
type Sweep = [from: number, to: number, draws: number];

/**
 * The labels of one layer that show or fade, as records and quads in the heap, in drawing order.
 * It is written when placement changes, and holds for any camera.
 */
export class LabelList {
  /** Texels of the heap: where the records start, and where the quads do. */
  recordsAt = 0;
  quadsAt = 0;
  quadCount = 0;
  /** When the last fade ends. */
  settlesAt = -Infinity;
  /** Whether some of its labels are fading out. */
  hasLeavers = false;
  /** The sheets that it draws from. */
  readonly sheets = new Set<LabelSheet>();
  readonly #gpu: Gpu;
  readonly #glyphs: GlyphAtlas;
  readonly #figure = new LabelFigure();
  #words = new Uint32Array(4 * RECORD_WORDS);
  #floats = new Float32Array(this.#words.buffer);
  #leases: AtlasLease[] = [];
  #block?: Block;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#glyphs = gpu.service(GlyphAtlas);
  }

  write(source: ListSource, frame: Frame): void {
    const { heap, atlas } = this.#gpu;
    const entries: Entry[] = [];
    const sweeps: Sweep[] = [];
    this.sheets.clear();
    this.settlesAt = -Infinity;
    this.hasLeavers = false;
    this.#figure.begin(source.labels, frame);
    for (const part of [ICON, TEXT] as const) {
      if (source.finishes[part] !== 'none') this.#gather(source, part, frame, entries, sweeps);
    }

    this.quadCount = 0;
    for (const [from, to] of sweeps)
      for (let index = from; index < to; index++) this.quadCount += entries[index].quadCount;
    const recordWords = entries.length * RECORD_WORDS;
    const start = this.#reserve(recordWords + this.quadCount * QUAD_WORDS);
    heap.write(start, this.#words.subarray(0, recordWords));
    this.recordsAt = start / 4;
    this.quadsAt = (start + recordWords) / 4;

    const earlier = this.#leases;
    this.#leases = [this.#glyphs.atlas.lease(), atlas.lease()];
    let at = start + recordWords;
    for (const [from, to, draws] of sweeps) {
      for (let index = from; index < to; index++) at = this.#writeQuads(entries[index], draws, at);
    }
    heap.touch(start, at);
    for (const lease of earlier) lease.release();
  }

  destroy(): void {
    this.#reserve(0);
    for (const lease of this.#leases.splice(0)) lease.release();
    this.quadCount = 0;
  }

  /** Where the list starts in the heap. It keeps its place while it fits, and is not far too small for it. */
  #reserve(words: number): number {
    const { heap } = this.#gpu;
    const room = this.#block ? this.#block.end - this.#block.start : 0;
    if (words > room || words < room / 4) {
      if (this.#block) heap.free(this.#block);
      this.#block = words > 0 ? heap.allocate(Math.ceil(1.2 * words)) : undefined;
    }
    return this.#block?.start ?? 0;
  }

  /** Lists one part of all labels. Halos go first within a tile, or within a sort key where that orders the drawing. */
  #gather(source: ListSource, part: Part, frame: Frame, entries: Entry[], sweeps: Sweep[]): void {
    const figure = this.#figure;
    const finish = source.finishes[part];
    const runs = source.labels.drawingOrder(frame.camera);
    let from = entries.length;
    runs.forEach((run, index) => {
      const { sheet } = run;
      const buffers = source.buffersOf(sheet);
      const { details } = buffers.mesh;
      for (let place = run.from; place < run.to; place++) {
        const label = labelAt(run, place);
        if (!figure.set(sheet, label, part)) continue;
        const at = entries.length * RECORD_WORDS;
        this.#writeRecord(at, label, buffers, source.channels, frame);
        entries.push({ details, record: at / 4, firstQuad: figure.firstQuad, quadCount: figure.quadCount });
        this.sheets.add(sheet);
      }
      if (entries.length === from || continues(run, runs[index + 1])) return;
      const to = entries.length;
      const isSplit = finish === 'halos-first' || (finish === 'haloed' && part === TEXT && details.lettersTouch);
      if (isSplit && (part === TEXT || entries.slice(from).some(isSdf))) sweeps.push([from, to, DRAWS_HALO]);
      sweeps.push([from, to, isSplit || finish === 'bare' ? DRAWS_FILL : DRAWS_FILL | DRAWS_HALO]);
      from = to;
    });
  }

  #writeRecord(at: number, label: number, { paint }: LayerBuffers, channels: readonly Channel[], frame: Frame): void {
    if (at + RECORD_WORDS > this.#words.length) {
      const larger = new Uint32Array(2 * this.#words.length);
      larger.set(this.#words);
      this.#floats = new Float32Array((this.#words = larger).buffer);
    }
    const [words, floats, figure] = [this.#words, this.#floats, this.#figure];
    const { sheet, part, rules, isVertical, isShifted, shiftX, shiftY } = figure.pose;
    const { place, table } = sheet;
    const { anchor, time, fadeDuration } = frame;
    const side = TILE_SIZE * 2 ** (anchor.z - place.z);
    const fadeLeft = sheet.fadeLeft(label, part, frame);
    const isShown = sheet.shows(label, part);
    if (fadeLeft > 0) this.settlesAt = Math.max(this.settlesAt, time + fadeLeft * fadeDuration);
    this.hasLeavers ||= !isShown;

    floats[at] = (place.x + figure.x / EXTENT) * side - anchor.x * TILE_SIZE;
    floats[at + 1] = (place.y + figure.y / EXTENT) * side - anchor.y * TILE_SIZE;
    floats[at + 2] = figure.metersUp;
    floats[at + 3] = fadeLeft;
    figure.writeSize(part, floats, at + 4);
    words[at + 8] =
      (part === TEXT ? IS_TEXT : 0) |
      (isShown ? IS_SHOWN : 0) |
      (rules.followsLine ? FOLLOWS_LINE : isVertical ? IS_TURNED : 0) |
      (rules.rotatesWithMap ? ROTATES_WITH_MAP : 0) |
      (rules.pitchesWithMap ? PITCHES_WITH_MAP : 0) |
      (figure.isFlipped ? IS_FLIPPED : 0) |
      (table.rules.parts[TEXT].rotatesWithMap ? TURNS_WITH_LINE : 0);
    words[at + 9] = packPair(256 * figure.minScale(0), 256 * figure.minScale(1));
    floats[at + 10] = rules.followsLine ? figure.lineOffset(0) : isShifted ? shiftX : 0;
    floats[at + 11] = rules.followsLine ? figure.lineOffset(1) : isShifted ? shiftY : 0;
    if (rules.followsLine) {
      const { segment } = figure;
      words[at + 12] = this.#gpu.heap.hold(table.points) + segment;
      words[at + 13] = packPair(
        Math.min(segment - figure.firstPoint, 0xffff),
        Math.min(figure.lastPoint - segment, 0xffff),
      );
      words[at + 14] = packPair(figure.x, figure.y);
      floats[at + 15] = side / EXTENT;
    } else figure.writeSize(TEXT, floats, at + 12);
    words[at + 16] = paint ? this.#gpu.meshes.paintAddress(paint, channels) + 2 * channels.length * label : 0;
    floats[at + 17] = place.zoom;
    floats[at + 18] = figure.lean;
    floats[at + 19] = Number(rules.keepsUpright);
  }

  #writeQuads({ details, record, firstQuad, quadCount }: Entry, draws: number, at: number): number {
    const { quads, images, glyphs } = details;
    const [glyphLease, imageLease] = this.#leases;
    for (let from = firstQuad * QUAD_WORDS; quadCount-- > 0; from += QUAD_WORDS, at += QUAD_WORDS) {
      const key = images[quads[from + 10]];
      const flags = quads[from + 11];
      const image = flags & IS_IMAGE ? imageLease.address(key) : this.#glyphs.address(glyphLease, key, glyphs);
      // A new atlas entry may have moved the heap to a larger array.
      const { words } = this.#gpu.heap;
      for (let word = 0; word < 10; word++) words[at + word] = quads[from + word];
      words[at + 10] = image;
      words[at + 11] = flags | draws | (record << RECORD_SHIFT);
    }
    return at;
  }
}

function isSdf({ details, firstQuad }: Entry): boolean {
  return (details.quads[(firstQuad + 1) * QUAD_WORDS - 1] & IS_SDF) !== 0;
}

function continues(run: LabelRun, next: LabelRun | undefined): boolean {
  if (!next || !isSameTile(run.sheet, next.sheet)) return false;
  return run.sheet.table.rules.drawingOrder !== 'key' || sortKeyAt(run, run.from) === sortKeyAt(next, next.from);
}
