import { TEXT, type LabelFigure } from '@tilewright/labeler';
import type { Frame } from '../../frame/frame.js';
import type { Arena } from '../../gpu/arena.js';
import { EXTENT, TILE_SIZE } from '../../serializer/tile-feature.js';
import { packPair } from '../../serializer/word-list.js';

/** symbol.vert.glsl says what a record's words are. */
const RECORD_WORDS = 20;

// A record's flags.
const IS_TEXT = 1;
const IS_SHOWN = 2;
const FOLLOWS_LINE = 4;
const ROTATES_WITH_MAP = 8;
const PITCHES_WITH_MAP = 16;
const IS_TURNED = 32;
const IS_FLIPPED = 64;
const TURNS_WITH_LINE = 128;

/** What shaders know of each part of each label in a list: its place, size, alignment and fade. */
export class LabelRecords {
  /** When the last fade ends. */
  settlesAt = -Infinity;
  /** Whether some of the labels are fading out. */
  hasLeavers = false;
  readonly #heap: Arena;
  #length = 0;
  #words = new Uint32Array(4 * RECORD_WORDS);
  #floats = new Float32Array(this.#words.buffer);

  constructor(heap: Arena) {
    this.#heap = heap;
  }

  clear(): void {
    this.#length = 0;
    this.settlesAt = -Infinity;
    this.hasLeavers = false;
  }

  view(): Uint32Array {
    return this.#words.subarray(0, this.#length);
  }

  /** Returns the record's first texel, counted from the first record's. */
  add(figure: LabelFigure, label: number, paintAddress: number, frame: Frame): number {
    const at = this.#length;
    this.#length += RECORD_WORDS;
    if (this.#length > this.#words.length) {
      const larger = new Uint32Array(2 * at);
      larger.set(this.#words);
      this.#floats = new Float32Array((this.#words = larger).buffer);
    }
    const words = this.#words;
    const floats = this.#floats;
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
      words[at + 12] = this.#heap.hold(table.points) + segment;
      words[at + 13] = packPair(
        Math.min(segment - figure.firstPoint, 0xffff),
        Math.min(figure.lastPoint - segment, 0xffff),
      );
      words[at + 14] = packPair(figure.x, figure.y);
      floats[at + 15] = side / EXTENT;
    } else figure.writeSize(TEXT, floats, at + 12);
    words[at + 16] = paintAddress;
    floats[at + 17] = place.zoom;
    floats[at + 18] = figure.lean;
    floats[at + 19] = Number(rules.keepsUpright);
    return at / 4;
  }
}
