import type { LayerDefinition } from '@tilewright/style';
import type { Editor } from '../drawing/editor.js';
import { byId, element } from '../dom.js';
import type { BaseMap } from '../map/base-map.js';
import { LOWEST_OWN_LAYER, plainLayers } from '../overlay-layers.js';
import type { Task } from '../panel/notices.js';
import { byteSize, messageOf } from '../wording.js';
import type { Workbench } from '../workbench.js';
import type { Dataset } from './dataset.js';
import { kindOf, readStyleFile, unreadable } from './file-kind.js';
import { openGeoJSON } from './open-geojson.js';
import { openTile } from './open-tile.js';

/** Degrees between the hues of one layer and the next: the golden angle keeps any number of them apart. */
const HUE_STEP = 137.5;
/** The whole drawing is written to the browser's storage after each change. */
const MOST_EDITABLE_FEATURES = 20_000;

function layersOf(id: string, { source, sourceLayers }: Dataset, serial: number): LayerDefinition[] {
  if (source.type === 'raster') return [{ id, type: 'raster', source: id }];
  const layers = (sourceLayers ?? [undefined]).flatMap((sourceLayer, index) => {
    const color = `hsl(${(85 + (serial + index) * HUE_STEP) % 360}, 75%, 40%)`;
    return plainLayers(id, { color, sourceLayer, width: sourceLayers ? 1 : 2 });
  });
  // No layer's areas cover another's lines and points.
  return ['fill', 'line', 'circle'].flatMap((type) => layers.filter((layer) => layer.type === type));
}

/** Opens the user's files, and lists those that are on the map. */
export class FileShelf {
  readonly #workbench: Workbench;
  readonly #baseMap: BaseMap;
  readonly #editor: Editor;
  #serial = 0;

  constructor(workbench: Workbench, baseMap: BaseMap, editor: Editor) {
    this.#workbench = workbench;
    this.#baseMap = baseMap;
    this.#editor = editor;
  }

  /** One after the other. A file that cannot be read says why, and changes nothing. */
  async open(files: readonly File[]): Promise<void> {
    const { notices } = this.#workbench;
    notices.clear();
    for (const file of files) await notices.track(`Opening ${file.name}`, (task) => this.#open(file, task));
  }

  async #open(file: File, task: Task): Promise<void> {
    const kind = await kindOf(file);
    const style = kind === 'json' ? await readStyleFile(file) : undefined;
    if (style) {
      return this.#baseMap.showStyle(style, file.name, task.signal).catch((cause) => {
        throw unreadable(file, `cannot be shown: ${messageOf(cause)}`, cause);
      });
    }
    const dataset = await {
      json: () => openGeoJSON(file, task),
      pmtiles: async () => (await import('./open-archive.js')).openArchive(file, task),
      'vector-tile': () => openTile(file, 'vector', task),
      'picture-tile': () => openTile(file, 'raster', task),
    }[kind]();
    task.signal.throwIfAborted();
    task.report(`Drawing ${file.name}`);
    task.signal.addEventListener('abort', this.#show(file, dataset));
    if (dataset.remark) this.#workbench.notices.remark(dataset.remark);
    await this.#workbench.view.idle();
  }

  /** Gives the function that takes it off the map again. */
  #show(file: File, dataset: Dataset): () => void {
    const { overlay } = this.#workbench.view;
    const { files } = this.#workbench.sources;
    const { source, bounds, minZoom, features, summary } = dataset;
    const id = `file-${++this.#serial}`;
    const layers = layersOf(id, dataset, this.#serial);
    overlay.addSource(id, source);
    for (const layer of layers) overlay.addLayer(layer, LOWEST_OWN_LAYER);
    files.set(id, { name: file.name, layers });
    this.#baseMap.applyLimits();

    const frame = (): void => bounds && this.#baseMap.frame(bounds, minZoom);
    const close = (): void => {
      if (!files.delete(id)) return;
      for (const layer of layers) overlay.removeLayer(layer.id);
      overlay.removeSource(id);
      dataset.release?.();
      item.remove();
      this.#baseMap.applyLimits();
    };
    const edit = (): void => {
      this.#editor.adopt(features!);
      close();
    };
    const button = (text: string, verb: string, onclick: () => void): HTMLElement =>
      element('button', { className: 'quiet', ariaLabel: `${verb} ${file.name}`, onclick }, text);
    const item = element(
      'li',
      {},
      element(
        'div',
        {},
        element('strong', {}, file.name),
        ' ',
        element('span', {}, byteSize(file.size)),
        element('p', {}, summary),
      ),
      button('Show', 'Show', frame),
      ...(features && features.length <= MOST_EDITABLE_FEATURES ? [button('Edit', 'Edit', edit)] : []),
      button('✕', 'Close', close),
    );
    byId('files').append(item);
    frame();
    return close;
  }
}
