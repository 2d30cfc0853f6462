import { MapView } from '@tilewright/map-view';
import { MapControls } from '@tilewright/map-view/controls';
import { DataSources } from './data-sources.js';
import { byId } from './dom.js';
import { EditorInput } from './drawing/editor-input.js';
import { Editor } from './drawing/editor.js';
import { acceptFiles } from './files/accept-files.js';
import { FileShelf } from './files/file-shelf.js';
import { TileGrid } from './grid/tile-grid.js';
import { BaseMap } from './map/base-map.js';
import { addInstruments } from './map/instruments.js';
import { addOwnLayers } from './overlay-layers.js';
import { Notices } from './panel/notices.js';
import { Panel } from './panel/panel.js';
import { inspectSpot } from './picking/inspect-spot.js';

/** Pixels. Small enough to aim the cross with. */
const PAN_STEP = 16;

const notices = new Notices();

async function start(): Promise<void> {
  const view = new MapView({ canvas: byId<HTMLCanvasElement>('map') }).on('error', notices.error);
  const controls = new MapControls(view, { panStep: PAN_STEP, filter: (event): boolean => !input.keeps(event) });
  const workbench = { view, controls, notices, sources: new DataSources(view), panel: new Panel() };
  addOwnLayers(view);
  addInstruments(workbench);
  new TileGrid(workbench);
  const baseMap = new BaseMap(workbench);
  const editor = new Editor(workbench, baseMap);
  const shelf = new FileShelf(workbench, baseMap, editor);
  const input = new EditorInput(workbench, editor, (spot) => inspectSpot(workbench, spot));
  acceptFiles((files) => void shelf.open(files));
  // For the browser's console.
  Object.assign(globalThis, { view, controls });
  await baseMap.followAddress();
}

start().catch((error) => {
  document.body.classList.toggle('has-no-map', error?.code === 'NO_WEBGL2');
  notices.error(error);
});
