import { writeAtomically } from '../files/write-atomically.js';
import { DEFAULT_CONCURRENCY, attemptAll } from '../images/attempt-all.js';
import { identityOf } from '../images/image-info.js';
import type { Spritesheet } from '../sheets/spritesheet.js';
import { throwProblems } from '../spriter-error.js';
import { drawIcon, type Icon } from './draw-icon.js';
import { stampsOf, type FolderListing } from './find-icons.js';
import { overfull, spriteFiles } from './sprite-files.js';
import type { SpriteSettings } from './sprite-options.js';

/** Draws, packs and saves a sprite, and keeps the drawings for the next time. */
export class SpriteWriter {
  readonly #settings: SpriteSettings;
  /** Each icon at every ratio, by the names and stamps of its files. */
  #drawn = new Map<string, Icon[]>();

  constructor(settings: SpriteSettings) {
    this.#settings = settings;
  }

  async write(listing: FolderListing): Promise<Spritesheet[]> {
    const drawn = await this.#drawAll(listing);
    const sprites = await Promise.all(
      this.#settings.ratios.map((ratio, index) =>
        spriteFiles(
          drawn.map((icons) => icons[index]),
          ratio,
          this.#settings,
        ),
      ),
    );
    await writeAtomically(sprites.flatMap(({ files }) => files));
    return sprites.map(({ sheet }) => sheet);
  }

  async #drawAll({ icons: sources, problems: clashes }: FolderListing): Promise<Icon[][]> {
    const settings = this.#settings;
    const drawn = new Map<string, Icon[]>();
    const distinct = new Set<string>();
    let room = settings.maxSize ** 2;
    let done = 0;

    const { results, problems } = await attemptAll(sources, DEFAULT_CONCURRENCY, async (source) => {
      try {
        const version = JSON.stringify(stampsOf(source));
        const icons = this.#drawn.get(version) ?? (await drawIcon(source, settings));
        const { image: finest } = icons[icons.length - 1];
        if (!distinct.has(identityOf(finest))) room -= finest.area;
        distinct.add(identityOf(finest));
        // Once the sheet is full, files are only checked, so that a folder of photographs cannot fill the memory.
        if (room < 0) return [];
        drawn.set(version, icons);
        return icons;
      } finally {
        settings.onProgress?.(++done, sources.length);
      }
    });
    this.#drawn = drawn;
    throwProblems([...clashes, ...problems, ...(room < 0 ? [overfull(settings, Math.max(...settings.ratios))] : [])]);
    return results;
  }
}
