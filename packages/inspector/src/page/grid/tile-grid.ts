import { Tiler, TilerError, type Tile } from '@tilewright/tiler';
import { byId, downloadGeoJSON, setText, shortcutOf } from '../dom.js';
import { count } from '../wording.js';
import type { Workbench } from '../workbench.js';
import { drawGridPlan } from './grid-plan.js';
import { drawGridSheet } from './grid-sheet.js';

/** The tiler's settings, and the grid that they give. */
export class TileGrid {
  readonly #workbench: Workbench;
  readonly #switch = byId('grid-switch');
  readonly #form = byId<HTMLFormElement>('tiler');
  readonly #download = byId<HTMLButtonElement>('grid-download');
  #isOn = false;
  #isStale = false;

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    this.#switch.onclick = () => this.#turn(!this.#isOn);
    this.#form.oninput = () => this.#turn(true);
    this.#form.onsubmit = (event) => event.preventDefault();
    this.#download.onclick = () => this.#save();
    addEventListener('keydown', (event) => shortcutOf(event) === 'g' && this.#turn(!this.#isOn));
    workbench.panel.addEventListener('change', () => this.#draw());
    // With the map's own frame, so that the two never slide apart.
    workbench.view.on('move', () => (this.#isStale = true)).on('render', () => this.#isStale && this.#draw());
  }

  #turn(isOn: boolean): void {
    this.#isOn = isOn;
    this.#switch.setAttribute('aria-checked', `${isOn}`);
    byId('grid').replaceChildren();
    this.#draw();
  }

  #readTiler(): Tiler {
    const field = (name: string): HTMLInputElement => this.#form.elements.namedItem(name) as HTMLInputElement;
    return new Tiler()
      .tileSize(field('tileSize').valueAsNumber)
      .zoomRange(field('minZoom').valueAsNumber, field('maxZoom').valueAsNumber)
      .margin(field('margin').valueAsNumber)
      .skipNullIsland(field('skipNullIsland').checked)
      .rounding('floor')
      .wrap(true);
  }

  /** Settings that the tiler refuses give no tiles, and its reason beside them. */
  #listTiles(): Tile[] {
    const fault = byId('tiler-fault');
    try {
      const { tiles } = this.#readTiler().getTiles(this.#workbench.view.projection);
      fault.hidden = true;
      return tiles;
    } catch (error) {
      if (!(error instanceof TilerError)) throw error;
      setText(fault, error.message);
      fault.hidden = false;
      return [];
    }
  }

  #draw(): void {
    const { view, panel } = this.#workbench;
    this.#isStale = false;
    if (!this.#isOn && panel.shown !== 'grid') return;
    const tiles = this.#listTiles();
    const { features } = new Tiler().getGeoJSON({ tiles });
    const squares = tiles.map(({ wrap, isVisible }, index) => ({ feature: features[index], wrap, isVisible }));
    if (this.#isOn) drawGridSheet(byId<SVGElement>('grid'), squares, view.projection);
    if (panel.shown !== 'grid') return;
    drawGridPlan(byId<SVGElement>('grid-plan'), squares, view.projection);
    const visible = tiles.filter(({ isVisible }) => isVisible).length;
    setText(byId('grid-count'), count(tiles.length, 'tile') + (visible < tiles.length ? `, ${visible} in view` : ''));
    this.#download.disabled = tiles.length === 0;
  }

  #save(): void {
    // Copies of the world repeat a tile.
    const tiles = [...new Map(this.#listTiles().map((tile) => [tile.id, tile])).values()];
    downloadGeoJSON('grid.geojson', new Tiler().getGeoJSON({ tiles }));
  }
}
