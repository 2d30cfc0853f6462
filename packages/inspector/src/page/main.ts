import { MapView } from '@tilewright/map-view';
import { MapControls } from '@tilewright/map-view/controls';
import { byId } from './dom.js';
import { TileGrid } from './grid/tile-grid.js';
import { BaseMap } from './map/base-map.js';
import { addInstruments } from './map/instruments.js';
import { Notices } from './panel/notices.js';
import { Panel } from './panel/panel.js';

const notices = new Notices();

async function start(): Promise<void> {
  const view = new MapView({ canvas: byId<HTMLCanvasElement>('map') }).on('error', notices.error);
  const controls = new MapControls(view);
  const workbench = { view, controls, notices, panel: new Panel() };
  const baseMap = new BaseMap(workbench);
  addInstruments(workbench);
  new TileGrid(workbench);
  // For the browser's console.
  Object.assign(globalThis, { view, controls });
  await baseMap.followAddress();
}

start().catch((error) => {
  document.body.classList.toggle('has-no-map', error?.code === 'NO_WEBGL2');
  notices.error(error);
});
