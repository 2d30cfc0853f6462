import type { MapView } from '@tilewright/map-view';

/** The sources that hold data, as against the inspector's own marks: the user's files, then the style's. */
export class DataSources {
  /** The file's name, by source. */
  readonly files = new Map<string, string>();
  #ofStyle: string[] = [];

  constructor(view: MapView) {
    view.on('styledata', () => (this.#ofStyle = Object.keys(view.getStyle().sources ?? {})));
  }

  /** What to call each source, by its id. */
  names(): Map<string, string> {
    return new Map([...this.files, ...this.#ofStyle.map((id) => [id, id] as const)]);
  }
}
