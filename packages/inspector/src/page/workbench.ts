import type { MapView } from '@tilewright/map-view';
import type { MapControls } from '@tilewright/map-view/controls';
import type { DataSources } from './data-sources.js';
import type { Notices } from './panel/notices.js';
import type { Panel } from './panel/panel.js';

/** What all parts of the page share. */
export interface Workbench {
  view: MapView;
  controls: MapControls;
  sources: DataSources;
  panel: Panel;
  notices: Notices;
}
