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
import { GlyphAtlas } from './glyph-atlas.js';
import { LabelRecords } from './label-records.js';
import { DRAWS_FILL, DRAWS_HALO, IS_IMAGE, IS_SDF, QUAD_WORDS, type SymbolDetails } from './symbol-data.js';

/** How a part is drawn: not at all, without a halo, with one, or with all halos ahead of all fills. */
export type Finish = 'none' | 'bare' | 'haloed' | 'halos-first';

/** A quad's last word holds its flags, and above them its record's texel in the list. */
const RECORD_SHIFT = 6;

const UNKNOWN = 2 ** 32 - 1;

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
  readonly records: LabelRecords;
  /** The sheets that it draws from. */
  readonly sheets = new Set<LabelSheet>();
  readonly #gpu: Gpu;
  readonly #glyphs: GlyphAtlas;
  readonly #figure = new LabelFigure();
  /** Where each tile's images are described in the heap, while the list is being written. */
  readonly #addresses = new Map<SymbolDetails, Uint32Array>();
  #leases: AtlasLease[] = [];
  #block?: Block;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.records = new LabelRecords(gpu.heap);
    this.#glyphs = gpu.service(GlyphAtlas);
  }

  /** Whether it leaves out labels that the camera could move to. */
  get isPartial(): boolean {
    return this.#figure.hasCulled;
  }

  write(source: ListSource, frame: Frame): void {
    const { heap, atlas } = this.#gpu;
    const entries: Entry[] = [];
    const sweeps: Sweep[] = [];
    this.sheets.clear();
    this.records.clear();
    this.#figure.begin(source.labels, frame);
    for (const part of [ICON, TEXT] as const) {
      if (source.finishes[part] !== 'none') this.#gather(source, part, frame, entries, sweeps);
    }

    this.quadCount = 0;
    for (const [from, to] of sweeps)
      for (let index = from; index < to; index++) this.quadCount += entries[index].quadCount;
    const records = this.records.view();
    const recordWords = records.length;
    const start = this.#reserve(recordWords + this.quadCount * QUAD_WORDS);
    heap.write(start, records);
    this.recordsAt = start / 4;
    this.quadsAt = (start + recordWords) / 4;

    const earlier = this.#leases;
    this.#leases = [this.#glyphs.atlas.lease(), atlas.lease()];
    let at = start + recordWords;
    for (const [from, to, draws] of sweeps) {
      for (let index = from; index < to; index++) at = this.#writeQuads(entries[index], draws, at);
    }
    heap.touch(start, at);
    this.#addresses.clear();
    for (const lease of earlier) lease.release();
  }

  /** Frees its memory. It can be written again. */
  clear(): void {
    this.sheets.clear();
    this.records.clear();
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
    const { channels } = source;
    const finish = source.finishes[part];
    const runs = source.labels.drawingOrder(frame.camera);
    let from = entries.length;
    runs.forEach((run, index) => {
      const { sheet } = run;
      const { mesh, paint } = source.buffersOf(sheet);
      const { details } = mesh;
      const listed = entries.length;
      const paintAt = paint ? this.#gpu.meshes.paintAddress(paint, channels) : 0;
      for (let place = run.from; place < run.to; place++) {
        const label = labelAt(run, place);
        if (!figure.set(sheet, label, part)) continue;
        const record = this.records.add(figure, label, paintAt + 2 * channels.length * label, frame);
        entries.push({ details, record, firstQuad: figure.firstQuad, quadCount: figure.quadCount });
      }
      if (entries.length > listed) this.sheets.add(sheet);
      if (entries.length === from || continues(run, runs[index + 1])) return;
      const to = entries.length;
      const isSplit = finish === 'halos-first' || (finish === 'haloed' && part === TEXT && details.lettersTouch);
      if (isSplit && (part === TEXT || entries.slice(from).some(isSdf))) sweeps.push([from, to, DRAWS_HALO]);
      sweeps.push([from, to, isSplit || finish === 'bare' ? DRAWS_FILL : DRAWS_FILL | DRAWS_HALO]);
      from = to;
    });
  }

  #writeQuads({ details, record, firstQuad, quadCount }: Entry, draws: number, at: number): number {
    const { quads, images, glyphs } = details;
    const { heap } = this.#gpu;
    const end = at + quadCount * QUAD_WORDS;
    const addresses = this.#addresses.get(details) ?? new Uint32Array(images.length).fill(UNKNOWN);
    this.#addresses.set(details, addresses);
    heap.words.set(quads.subarray(firstQuad * QUAD_WORDS, (firstQuad + quadCount) * QUAD_WORDS), at);
    for (; at < end; at += QUAD_WORDS) {
      const image = heap.words[at + 10];
      const flags = heap.words[at + 11];
      if (addresses[image] === UNKNOWN) {
        const { 0: glyphLease, 1: imageLease } = this.#leases;
        const key = images[image];
        addresses[image] = flags & IS_IMAGE ? imageLease.address(key) : this.#glyphs.address(glyphLease, key, glyphs);
      }
      heap.words[at + 10] = addresses[image];
      heap.words[at + 11] = flags | draws | (record << RECORD_SHIFT);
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
