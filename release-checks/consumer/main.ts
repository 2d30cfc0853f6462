import { MapView, type RenderedFeature } from '@tilewright/map-view';
import { MapControls } from '@tilewright/map-view/controls';
import { Projection } from '@tilewright/projection';
import { Tiler } from '@tilewright/tiler';

const projection = new Projection().center([-87.68, 41.91]).zoom(13);
const view = new MapView({ canvas: document.querySelector('canvas')!, projection, style: 'style.json' });
new MapControls(view);

export const zoom: number = projection.zoom();
export const addresses: string[] = new Tiler().getTiles(projection).tiles.map(({ id }) => id);
export const pick = (): RenderedFeature[] => view.queryRenderedFeatures([400, 300]);

// Types that had decayed to `any` would let these through.
export function misuse(): void {
  // @ts-expect-error A zoom is a number.
  view.projection.zoom('13');
  // @ts-expect-error A feature has a geometry.
  view.updateFeatures('plaza', { put: [{ type: 'Feature', id: 1, properties: {} }] });
}
