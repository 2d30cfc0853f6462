import type { MapView } from '@tilewright/map-view';
import type { StyleDocument } from '@tilewright/style';

type Layers = StyleDocument['layers'];

/** The sources that hold data, as against the inspector's own marks: the user's files, then the style's. */
export class DataSources {
  /** By the id of the file's source. */
  readonly files = new Map<string, { name: string; layers: Layers }>();
  #style: StyleDocument = { layers: [] };

  constructor(view: MapView) {
    view.on('styledata', () => (this.#style = view.getStyle()));
  }

  /** What to call each source, by its id. */
  names(): Map<string, string> {
    const files = [...this.files].map(([id, { name }]) => [id, name] as const);
    return new Map([...files, ...Object.keys(this.#style.sources ?? {}).map((id) => [id, id] as const)]);
  }

  /** The ids of the layers that draw their shapes. Labels are left out. */
  shapeLayers(): string[] {
    return [this.#style, ...this.files.values()]
      .flatMap(({ layers }) => layers)
      .filter(({ type }) => type !== 'symbol')
      .map(({ id }) => id);
  }
}
