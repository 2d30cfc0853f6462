import type { Feature } from 'geojson';
import { byId, downloadGeoJSON, setText } from '../dom.js';
import type { BaseMap } from '../map/base-map.js';
import { DRAWING, drawnFeature } from '../overlay-layers.js';
import type { Spot } from '../spot.js';
import { count } from '../wording.js';
import type { Workbench } from '../workbench.js';
import { DrawingStore } from './drawing-store.js';
import { Drawing, type Changes } from './drawing.js';
import { Placer } from './placer.js';
import { Selection } from './selection.js';
import { boundsOf } from './shapes.js';
import { Sketch, type ShapeType } from './sketch.js';

export type Tool = ShapeType | 'select';

const HINTS = {
  Point: 'Click to add points.',
  LineString: 'Click along the line, and twice at its end.',
  Polygon: 'Click the corners, and the first one again.',
  shape: 'Drag the shape, a vertex, or the middle of an edge.',
  vertex: 'Drag the vertex, or move it with the arrow keys.',
};

/** The drawing, the tool in hand, and the buttons that go with them. */
export class Editor {
  readonly selection: Selection;
  readonly #workbench: Workbench;
  readonly #baseMap: BaseMap;
  readonly #drawing = new Drawing((changes) => this.#changed(changes));
  readonly #store: DrawingStore;
  readonly #placer: Placer;
  readonly #toolButtons = [...document.querySelectorAll<HTMLElement>('[data-tool]')];
  #sketch?: Sketch;

  constructor(workbench: Workbench, baseMap: BaseMap) {
    this.#baseMap = baseMap;
    this.#workbench = workbench;
    this.#placer = new Placer(workbench);
    this.selection = new Selection(workbench.view, this.#drawing, this.#placer);
    this.#store = new DrawingStore(this.#drawing, workbench.notices);
    this.#store.read();
    const backToMap = (action: () => void) => (): void => {
      action();
      byId('map').focus();
    };
    for (const button of this.#toolButtons) button.onclick = backToMap(() => this.choose(button.dataset.tool as Tool));
    byId('finish').onclick = backToMap(() => this.choose('select'));
    byId('undo').onclick = () => this.undo();
    byId('redo').onclick = () => this.redo();
    byId('save').onclick = () => this.save();
    byId('delete').onclick = () => this.remove();
    byId('clear').onclick = () => this.#drawing.remove();
  }

  /** The shape that is being drawn. There is one with every tool but Select. */
  get sketch(): Sketch | undefined {
    return this.#sketch;
  }

  /** Takes a tool. A shape under way is kept if it has enough vertices. */
  choose(tool: Tool): void {
    const geometry = this.#sketch?.geometry;
    this.#sketch?.discard();
    this.#sketch = tool === 'select' ? undefined : new Sketch(tool, this.#workbench.view, this.#placer);
    const key = geometry && this.#drawing.add([{ type: 'Feature', properties: {}, geometry }]);
    this.selection.select(tool === 'select' ? key : undefined);
    this.refresh();
  }

  /** Says whether the click was the editor's. */
  click(spot: Spot): boolean {
    const sketch = this.#sketch;
    const isTaken = sketch !== undefined || this.selection.click(spot);
    if (sketch?.click(spot)) this.choose(sketch.type === 'Point' ? 'Point' : 'select');
    this.refresh();
    return isTaken;
  }

  escape(): void {
    if (!this.#sketch) return this.selection.escape();
    this.#sketch.discard();
    this.choose('select');
  }

  remove(): void {
    if (this.#sketch) this.#sketch.undo();
    else this.selection.remove();
    this.refresh();
  }

  undo(): void {
    (this.#sketch?.canUndo ? this.#sketch : this.#drawing).undo();
    this.#afterHistory();
  }

  redo(): void {
    (this.#sketch?.canRedo ? this.#sketch : this.#drawing).redo();
    this.#afterHistory();
  }

  /** Adds features from a file to the drawing, as one step. */
  adopt(features: readonly Feature[]): void {
    this.#drawing.add(features);
    this.#workbench.panel.show('drawing');
  }

  save(): void {
    if (this.#sketch?.geometry) this.choose('select');
    if (this.#drawing.size > 0) downloadGeoJSON('drawing.geojson', this.#drawing.toGeoJSON());
  }

  /** Brings the buttons and the hint up to date. */
  refresh(): void {
    const sketch = this.#sketch;
    const { size, canUndo, canRedo } = this.#drawing;
    const { kind } = this.selection;
    for (const button of this.#toolButtons)
      button.setAttribute('aria-pressed', `${button.dataset.tool === (sketch?.type ?? 'select')}`);
    const enabled = {
      undo: canUndo || sketch?.canUndo,
      redo: canRedo || sketch?.canRedo,
      save: size,
      clear: size,
      delete: kind,
    };
    for (const [id, isEnabled] of Object.entries(enabled)) byId<HTMLButtonElement>(id).disabled = !isEnabled;
    const state = sketch?.type ?? kind;
    setText(byId('hint'), state ? HINTS[state] : '');
    byId('prompt').hidden = !state;
    byId('finish').hidden = !sketch?.geometry;
    byId('map').dataset.cursor = sketch ? 'draw' : '';
    const summary = `${count(size, 'feature')}, kept in this browser.`;
    setText(byId('drawing-count'), size > 0 ? summary : 'Nothing is drawn yet. Take a tool from the bar at the top.');
  }

  #afterHistory(): void {
    if (!this.#sketch) this.selection.refresh();
    this.refresh();
  }

  #changed(changes: Changes): void {
    const entries = [...changes];
    this.#workbench.view.overlay.updateFeatures(DRAWING, {
      put: entries.flatMap(([id, feature]) => (feature ? drawnFeature(id, feature.geometry) : [])),
      remove: entries.flatMap(([id, feature]) => (feature ? [] : id)),
    });
    if (!this.#sketch && entries.some(([, feature]) => !feature)) this.selection.refresh();
    const bounds = boundsOf(changes.values());
    if (bounds) this.#baseMap.keepReachable(bounds);
    this.#store.writeSoon();
    this.refresh();
  }
}
