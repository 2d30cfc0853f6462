import { basename, dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CachedSheet } from '../cache/cache-file.js';
import { loadCache } from '../cache/load-cache.js';
import { NotCachedError } from '../cache/not-cached-error.js';
import type { Spritesheet } from '../sheets/spritesheet.js';
import { SpriterError } from '../spriter-error.js';
import { findIcons, stampsOf, type FolderListing } from './find-icons.js';
import { outputFiles, settle, type SpriteOptions, type SpriteSettings } from './sprite-options.js';
import type { SpriteWriter } from './sprite-writer.js';

export interface SpriteResult {
  /** The icons' names, sorted. */
  icons: string[];
  /** One for each ratio, lowest first. */
  sheets: { name: string; width: number; height: number }[];
  /** The paths of the sheets and their indexes. */
  files: string[];
  /** Whether the cache showed the files to be up to date. */
  cached: boolean;
  /** What was skipped, or failed without harm to the sprite. */
  warnings: string[];
  milliseconds: number;
}

/** Watching polls, which also works on network drives, in containers, and when the folder itself is replaced. */
const POLL_MILLISECONDS = 200;
const REST_PER_POLLING_TIME = 20;

/** Turns a folder of icons into a MapLibre sprite. A later build draws only the icons that have changed. */
export class SpriteBuilder {
  readonly #settings: SpriteSettings;
  #writer: SpriteWriter | undefined;

  constructor(options: SpriteOptions) {
    this.#settings = settle(options);
  }

  /** Writes the sprite. If anything is wrong, one error names all of it and the earlier files stay as they were. */
  async build(): Promise<SpriteResult> {
    const start = performance.now();
    const { out, cache: cacheFile, ratios, sdf, padding, maxSize, maxPixels } = this.#settings;
    const listing = findIcons(this.#settings);
    const { warnings } = listing;
    const icons = listing.icons.map(({ name }) => name);
    const files = outputFiles(this.#settings);
    const result = (sheets: (CachedSheet | Spritesheet)[], cached: boolean): SpriteResult => {
      const sizes = sheets.map(({ name, width, height }) => ({ name, width, height }));
      return { icons, sheets: sizes, files, cached, warnings, milliseconds: performance.now() - start };
    };
    if (cacheFile === undefined) return result(await this.#write(listing), false);

    const cache = await loadCache(cacheFile, dirname(out));
    const group = resolve(out);
    const settings = { folder: resolve(this.#settings.folder), ratios, sdf, padding, maxSize, maxPixels };
    const filenames = listing.icons.flatMap((icon) => icon.files.map(({ filename }) => filename));
    const known = await cache.get(group, filenames, settings).catch(NotCachedError, () => undefined);
    if (known && listing.problems.length === 0) return result(known, true);

    // Only an icon with a file for each of several ratios can have one that no sheet holds.
    const otherInputs = listing.icons.filter((icon) => icon.files.length > 1).flatMap(stampsOf);
    const sheets = await this.#write(listing);
    cache.set(group, sheets, { settings, otherInputs, otherOutputs: files.map((file) => basename(file)) });
    await cache.save().catch(({ message }: Error) => warnings.push(`the cache was not saved: ${message}`));
    return result(sheets, false);
  }

  /** Builds now and after every change, until the signal aborts. A build that fails yields its error. */
  async *watch(signal?: AbortSignal): AsyncGenerator<SpriteResult | SpriterError> {
    let built: string | undefined;
    while (!signal?.aborted) {
      const start = performance.now();
      const state = this.#folderState();
      const pause = Math.max(POLL_MILLISECONDS, (performance.now() - start) * REST_PER_POLLING_TIME);
      if (state !== built) {
        built = state;
        yield await this.build().catch((error) => (error instanceof SpriterError ? error : Promise.reject(error)));
      }
      // It rejects only on abort, which ends the loop.
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  }

  #folderState(): string {
    try {
      const { icons, problems } = findIcons(this.#settings);
      return JSON.stringify([icons.map(stampsOf), problems.map(String)]);
    } catch (error) {
      return String(error);
    }
  }

  async #write(listing: FolderListing): Promise<Spritesheet[]> {
    // Loaded late, since a cached run is mostly start-up.
    const { SpriteWriter } = await import('./sprite-writer.js');
    this.#writer ??= new SpriteWriter(this.#settings);
    return this.#writer.write(listing);
  }
}

/** Does the work of `tilewright-sprite` once. */
export async function buildSprite(options: SpriteOptions): Promise<SpriteResult> {
  return new SpriteBuilder(options).build();
}
