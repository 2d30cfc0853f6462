import { Attribution } from '@tilewright/map-view/controls';
import { byId, setText } from '../dom.js';
import type { Workbench } from '../workbench.js';

/** Milliseconds between updates of the statistics: faster figures cannot be read. */
const READING_TIME = 200;

/** The corner that tells what the last frame cost. */
function showStatistics({ view, sources }: Workbench): void {
  let frame = { draws: 0, milliseconds: 0 };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = (): void => {
    clearTimeout(timer);
    timer = undefined;
    setText(byId('zoom'), view.projection.zoom().toFixed(2));
    setText(byId('tiles'), `${[...sources.names().keys()].flatMap((id) => view.getTiles(id)).length}`);
    setText(byId('draws'), `${frame.draws}`);
    setText(byId('frame-time'), `${frame.milliseconds.toFixed(1)} ms`);
  };
  // A style's first frames compile its shaders. One more shows what a frame costs from then on.
  const drawOnceMore = (): void => view.off('idle', drawOnceMore).render();
  view.on('styledata', () => view.on('idle', drawOnceMore));
  view.on('idle', write).on('render', (drawn) => {
    frame = drawn;
    timer ??= setTimeout(write, READING_TIME);
  });
}

function wireNavigation({ view, controls }: Workbench): void {
  byId('zoom-in').onclick = () => controls.zoomBy(1);
  byId('zoom-out').onclick = () => controls.zoomBy(-1);
  byId('compass').onclick = () => controls.easeTo({ bearing: 0, pitch: 0 });
  const needle = byId('compass').querySelector('svg')!;
  view.on('move', () => {
    const { bearing, pitch } = view.projection.camera();
    needle.style.transform = `rotateX(${pitch * 0.75}deg) rotate(${-bearing}deg)`;
  });
}

/** What lies at the map's edges: statistics, zoom buttons, the compass and the credits. */
export function addInstruments(workbench: Workbench): void {
  showStatistics(workbench);
  wireNavigation(workbench);
  new Attribution(workbench.view, byId('attribution'));
}
