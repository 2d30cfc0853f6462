import type { ImageInput, ImageOptions, ImageStore } from '@tilewright/gl-batch';
import type { SpriteData } from '@tilewright/style';
import { MapViewError } from '../map-view-error.js';
import type { Emitter } from '../view/map-events.js';
import type { Reporter } from './scene-context.js';

/** A map's sprites and added images, and the asking for those that a layer names and nobody has given. */
export class MapImages {
  readonly #store: ImageStore;
  readonly #onChange: () => void;
  readonly #wanted = new Set<string>();
  readonly #asked = new Set<string>();
  readonly #added = new Set<string>();

  constructor(store: ImageStore, onChange: () => void) {
    this.#store = store;
    this.#onChange = onChange;
    store.onMissing = (name) => this.#asked.has(name) || this.#wanted.add(name);
  }

  has(name: string): boolean {
    return this.#store.get(name) !== undefined;
  }

  add(name: string, image: ImageInput, options?: ImageOptions): void {
    this.#store.add(name, image, options);
    this.#added.add(name);
    this.#asked.delete(name);
    this.#onChange();
  }

  remove(name: string): void {
    if (!this.has(name)) return;
    this.#store.remove(name);
    this.#added.delete(name);
    this.#onChange();
  }

  /** Removes an image unless the app has added one of that name. */
  removeFromSprite(name: string): void {
    if (!this.#added.has(name)) this.remove(name);
  }

  setSprites(sprites: readonly SpriteData[]): void {
    const before = JSON.stringify(this.#store.meta);
    this.#store.setSprites(sprites as (SpriteData & { image: ImageInput })[]);
    // Tiles hold what they know of an image's size, and nothing of its pixels.
    if (JSON.stringify(this.#store.meta) === before) return;
    this.#asked.clear();
    this.#onChange();
  }

  /** Tells the app, once each, of the images that frames have gone without. */
  askForMissing(events: Emitter, report: Reporter): void {
    for (const id of this.#wanted) {
      this.#wanted.delete(id);
      if (this.has(id)) continue;
      this.#asked.add(id);
      if (events.hears('styleimagemissing')) events.emit('styleimagemissing', { id });
      else
        report(new MapViewError('MISSING_IMAGE', `there is no image "${id}": add it to the sprite, or with addImage`));
    }
  }
}
