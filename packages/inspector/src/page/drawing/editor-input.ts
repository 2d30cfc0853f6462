import type { Vec2 } from '@tilewright/projection';
import { byId, isTyping, shortcutOf } from '../dom.js';
import { spotOfCross, spotOfPointer, type Spot } from '../spot.js';
import type { Workbench } from '../workbench.js';
import type { Editor, Tool } from './editor.js';

const TOOL_KEYS: Record<string, Tool> = { v: 'select', p: 'Point', l: 'LineString', a: 'Polygon' };
const ARROWS: Record<string, Vec2> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** Pixels that an arrow key moves the selection with Shift. */
const LONG_NUDGE = 10;

/** Hands pointer and key events to the editor. It listens before the map's controls do. */
export class EditorInput {
  readonly #editor: Editor;
  readonly #map = byId('map');
  readonly #onOtherClick: (spot: Spot) => void;
  #draggingPointer?: number;
  #hasJustDragged = false;
  #tookLastClick = false;

  /** `onOtherClick` hears of each click that is not the editor's. */
  constructor({ view, controls }: Workbench, editor: Editor, onOtherClick: (spot: Spot) => void) {
    this.#editor = editor;
    this.#onOtherClick = onOtherClick;
    const map = this.#map;
    map.addEventListener('pointerdown', (event) => this.#press(event), true);
    map.addEventListener(
      'pointermove',
      (event) => (editor.selection.isDragging || !controls.isMoving) && this.#move(event),
    );
    map.addEventListener('pointerup', (event) => this.#release(event));
    map.addEventListener('pointercancel', () => editor.selection.isDragging && editor.escape());
    map.addEventListener('click', (event) => {
      const isRepeat = event.detail > 1 && editor.sketch?.type === 'Point';
      if (!this.#hasJustDragged && !isRepeat) this.#click(spotOfPointer(event));
    });
    addEventListener('keydown', (event) => this.#key(event), true);
    addEventListener('pointerdown', () => document.body.classList.remove('uses-keys'), true);
    view.on('move', () => document.body.matches('.uses-keys') && editor.sketch?.hover(spotOfCross()));
  }

  /** Whether the map's controls must leave an event alone. */
  keeps({ type }: Event): boolean {
    return this.#editor.selection.isDragging || (type === 'dblclick' && this.#tookLastClick);
  }

  #press(event: PointerEvent): void {
    const { selection, sketch } = this.#editor;
    if (!event.isPrimary) return;
    this.#hasJustDragged = false;
    if (sketch || event.button !== 0 || event.ctrlKey) return;
    selection.press(spotOfPointer(event));
    if (!selection.isDragging) return;
    this.#draggingPointer = event.pointerId;
    this.#map.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    const { selection, sketch } = this.#editor;
    const spot = spotOfPointer(event);
    if (selection.isDragging) {
      if (event.pointerId === this.#draggingPointer) selection.drag(spot);
    } else if (sketch) sketch.hover(spot);
    else this.#map.dataset.cursor = selection.gripAt(spot) ? 'move' : '';
  }

  #release({ pointerId }: PointerEvent): void {
    if (pointerId !== this.#draggingPointer) return;
    const { selection } = this.#editor;
    this.#draggingPointer = undefined;
    // A drag that Escape has ended is no click either.
    this.#hasJustDragged = !selection.isDragging || selection.release();
    this.#editor.refresh();
  }

  #click(spot: Spot): void {
    this.#tookLastClick = this.#editor.click(spot);
    if (!this.#tookLastClick) this.#onOtherClick(spot);
  }

  #key(event: KeyboardEvent): void {
    if (/^(Tab|Enter|Arrow)/.test(event.key)) document.body.classList.add('uses-keys');
    const action = this.#commandOf(event) ?? this.#shortcutOf(event) ?? this.#mapKeyOf(event);
    if (!action) return;
    event.preventDefault();
    if (this.#editor.selection.isDragging && event.key !== 'Escape') return;
    action();
    this.#editor.refresh();
  }

  #commandOf(event: KeyboardEvent): (() => void) | undefined {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event)) return undefined;
    const editor = this.#editor;
    const commands: Partial<Record<string, () => void>> = {
      z: () => (event.shiftKey ? editor.redo() : editor.undo()),
      y: () => editor.redo(),
      s: () => editor.save(),
    };
    return commands[event.key.toLowerCase()];
  }

  #shortcutOf(event: KeyboardEvent): (() => void) | undefined {
    const editor = this.#editor;
    const key = shortcutOf(event) ?? '';
    if (key in TOOL_KEYS)
      return () => {
        editor.choose(TOOL_KEYS[key]);
        this.#map.focus();
      };
    const shortcuts: Partial<Record<string, () => void>> = {
      escape: () => editor.escape(),
      delete: () => editor.remove(),
      backspace: () => editor.remove(),
      ',': () => editor.selection.stepVertex(-1),
      '.': () => editor.selection.stepVertex(1),
      i: () => editor.selection.insertVertex(),
    };
    return shortcuts[key];
  }

  /** Keys that mean something else on a button. */
  #mapKeyOf({ target, key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
    if (target !== this.#map || ctrlKey || metaKey) return undefined;
    const { selection } = this.#editor;
    const spot = spotOfCross(altKey);
    if (key === 'Enter')
      return () => (selection.kind === 'vertex' ? selection.nudge([0, 0], spot.reach) : this.#click(spot));
    if (!(key in ARROWS) || !selection.kind || altKey) return undefined;
    const step = shiftKey ? LONG_NUDGE : 1;
    return () => selection.nudge([ARROWS[key][0] * step, ARROWS[key][1] * step]);
  }
}
