import { handOver } from './hand-over.js';
import type { LabelLayer } from './label-layer.js';
import type { FadeClock, LabelSheet } from './label-sheet.js';
import { drift, type LabelView } from './lens.js';
import { PlacementPass } from './placement-pass.js';

/** What placement reads of a frame. */
export interface PlacementFrame extends FadeClock {
  readonly camera: LabelView;
  /** The zoom at which the style is read. */
  readonly zoom: number;
}

/** Labels placed in one frame while fading is on, unless that would take more than `MOST_FRAMES`. */
const LABELS_A_FRAME = 1500;
const MOST_FRAMES = 8;

/** Milliseconds between placements for a moving camera, at least. */
const LEAST_PAUSE = 100;

/** Pixels that a camera must drift before labels are placed again while it still moves. */
const LEAST_DRIFT = 4;

/** New tiles may interrupt placement so many times in a row. It is then finished in one frame. */
const MOST_RESTARTS = 3;

/** Decides which labels show, and when to decide again. */
export class Placer {
  readonly #pass = new PlacementPass();
  #layers: readonly LabelLayer[] = [];
  #sheets = new Set<LabelSheet>();
  #labelCount = 0;
  #hasNewLabels = false;
  #hasNewTiles = false;
  #isStale = false;
  #isRunning = false;
  #restarts = 0;
  #committedAt = -Infinity;
  /** What the latest pass is for. */
  #view?: LabelView;
  #zoom = NaN;
  #lastFrameView?: LabelView;

  /** Whether the labels that show are those for the last frame's view. They may still be fading. */
  get isSettled(): boolean {
    return !this.#isRunning && !this.#isStale;
  }

  /** Call this when the layers, from the bottom up, or their sheets have changed. */
  setLayers(layers: readonly LabelLayer[], clock: FadeClock): void {
    // Layers that differ in paint alone share their sheets, and the lowest places them.
    const sheets = new Set<LabelSheet>();
    this.#layers = layers.filter((layer) => {
      const before = sheets.size;
      for (const sheet of layer.sheets) sheets.add(sheet);
      return sheets.size > before;
    });
    const gone = [...this.#sheets].filter((sheet) => !sheets.has(sheet));
    const changed = [...sheets].filter((sheet) => sheet.isChanged || !this.#sheets.has(sheet));
    this.#hasNewTiles ||= changed.some((sheet) => !sheet.isUrgent && !this.#sheets.has(sheet));
    for (const sheet of gone) sheet.leave();
    handOver([...gone, ...changed], changed);
    for (const sheet of [...gone, ...changed]) sheet.dismissAbsent(clock);
    for (const sheet of changed) sheet.isChanged = false;
    this.#sheets = sheets;
    this.#labelCount = [...sheets].reduce((sum, { table }) => sum + table.count, 0);
    // A change of paint or of order alone waits its turn, so that an animated colour makes nothing flicker.
    this.#hasNewLabels ||= gone.length + changed.length > 0;
    this.#isStale = true;
  }

  /** Asks for labels to be placed again in due course, as after a change to a layer's translation. */
  invalidate(): void {
    this.#isStale = true;
  }

  /** Does one frame's share of the work, and says whether the sheets' choices were replaced. */
  update(frame: PlacementFrame): boolean {
    const { camera, zoom, fadeDuration } = frame;
    const moved = this.#view ? drift(camera, this.#view) : 0;
    this.#isStale ||= moved > 0 || zoom !== this.#zoom;
    let isUrgent = fadeDuration === 0;
    if (this.#hasNewLabels) {
      for (const sheet of this.#sheets) isUrgent ||= sheet.isUrgent;
      isUrgent ||= this.#isRunning && ++this.#restarts >= MOST_RESTARTS;
    }
    if (this.#hasNewLabels || (this.#isStale && (isUrgent || this.#isDue(frame, moved)))) {
      // A still picture must not depend on the order in which its tiles arrived.
      const keepsAnchors = fadeDuration > 0 || moved > 0 || !this.#hasNewTiles;
      this.#pass.begin(this.#layers, (this.#view = camera), (this.#zoom = zoom), keepsAnchors);
      this.#hasNewLabels = this.#hasNewTiles = this.#isStale = false;
      this.#isRunning = true;
    }
    this.#lastFrameView = camera;

    const share = isUrgent ? Infinity : Math.max(LABELS_A_FRAME, this.#labelCount / MOST_FRAMES);
    if (!this.#isRunning || !this.#pass.advance(share)) return false;
    for (const sheet of this.#sheets) sheet.commit(frame);
    this.#isRunning = false;
    this.#restarts = 0;
    this.#committedAt = frame.time;
    return true;
  }

  #isDue({ camera, zoom, time, fadeDuration }: PlacementFrame, moved: number): boolean {
    if (this.#isRunning) return false;
    if (this.#labelCount === 0) return true;
    // Zooming out pushes labels into each other, so it shortens the wait.
    const pause = Math.max(LEAST_PAUSE, fadeDuration * Math.min(1, 1 - (this.#zoom - zoom)));
    if (time - this.#committedAt < pause) return false;
    return moved >= LEAST_DRIFT || drift(camera, this.#lastFrameView ?? camera) === 0;
  }
}
