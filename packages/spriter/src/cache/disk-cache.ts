import { join, resolve } from 'node:path';
import { requirePaths } from '../arguments.js';
import { stampOf } from '../files/stamp.js';
import type { Spritesheet } from '../sheets/spritesheet.js';
import { isGroup, writeCacheFile, type CachedGroup, type CachedSheet } from './cache-file.js';
import { FilteringPromise } from './filtering-promise.js';
import { NotCachedError, type MissReason } from './not-cached-error.js';

export interface StoreOptions {
  /** Whatever else shaped the sheets, such as the layout's options, as JSON. `get` must be given the same. */
  settings?: unknown;
  /** Files of the group that are in no sheet, with their stamps. */
  otherInputs?: Iterable<[filename: string, stamp: string | null]>;
  /** Files in the output directory that belong to the sheets, such as an index. */
  otherOutputs?: readonly string[];
}

type Miss = [reason: MissReason, detail: string] | undefined;

function checkFiles({ files }: CachedGroup, filenames: Set<string>): Miss {
  for (const filename of filenames) {
    if (!Object.hasOwn(files, filename)) return ['file-added', `${filename} was added`];
  }
  for (const filename of Object.keys(files)) {
    const stamp = filenames.has(filename) && stampOf(filename);
    if (!stamp) return ['file-removed', `${filename} was removed`];
    if (stamp !== files[filename]) return ['file-changed', `${filename} has changed`];
  }
}

function checkMembers({ sheets }: CachedGroup, filenames: Set<string>): Miss {
  for (const { name, images } of sheets) {
    const stranger = images.find(({ filename }) => !filenames.has(filename));
    if (stranger) return ['invalid-data', `${name} holds ${stranger.filename}, which is not in the group`];
  }
  if (sheets.length === 0 && filenames.size > 0) return ['invalid-data', 'it has no sheets'];
}

function checkOutputs({ sheets, outputs }: CachedGroup, directory: string): Miss {
  for (const name of new Set([...sheets.map((sheet) => sheet.name), ...Object.keys(outputs)])) {
    const filename = join(directory, name);
    const stamp = stampOf(filename);
    if (!stamp) return ['sheet-missing', `${filename} is missing`];
    if (outputs[name] && stamp !== outputs[name]) return ['sheet-changed', `${filename} was overwritten`];
  }
}

/** Remembers which sheets each group of files was packed into. `loadCache` makes one. */
export class DiskCache {
  readonly cacheFile: string;
  readonly outputDirectory: string;
  readonly #groups: Map<string, unknown>;

  constructor(cacheFile: string, outputDirectory: string, groups = new Map<string, unknown>()) {
    this.cacheFile = resolve(cacheFile);
    this.outputDirectory = resolve(outputDirectory);
    this.#groups = groups;
  }

  /** The group's sheets if they are still right for these files. Otherwise rejects with a `NotCachedError`. */
  get(group: string, filenames: readonly string[], settings?: unknown): FilteringPromise<CachedSheet[]> {
    return new FilteringPromise((done) => done(this.#verified(group, filenames, settings)));
  }

  /** Stores a group's sheets, best once they are written. It reaches the disk with `save`. */
  set(group: string, sheets: readonly Spritesheet[], options: StoreOptions = {}): this {
    const { settings = null, otherInputs = [], otherOutputs = [] } = options;
    const inputs = sheets
      .flatMap(({ images }) => images)
      .map(({ filename, stamp }) => [filename, stamp ?? stampOf(filename)] as const);
    const outputs = [...sheets.map(({ name }) => name), ...otherOutputs];
    this.#groups.set(group, {
      settings: JSON.stringify(settings),
      files: Object.fromEntries([...inputs, ...otherInputs].map(([filename, stamp]) => [resolve(filename), stamp])),
      outputs: Object.fromEntries(outputs.map((name) => [name, stampOf(join(this.outputDirectory, name))])),
      sheets: sheets.map((sheet) => sheet.toJSON()),
    } satisfies CachedGroup);
    return this;
  }

  /** Forgets a group, and says whether it was there. */
  delete(group: string): boolean {
    return this.#groups.delete(group);
  }

  /** Writes the cache file atomically. */
  save(): Promise<void> {
    return writeCacheFile(this.cacheFile, this.#groups);
  }

  #verified(name: string, filenames: readonly string[], settings: unknown = null): CachedSheet[] {
    requirePaths('filenames', filenames);
    const group = this.#groups.get(name);
    if (group === undefined) throw new NotCachedError(name, 'unknown-group', `it is not in ${this.cacheFile}`);
    if (!isGroup(group)) throw new NotCachedError(name, 'invalid-data', 'its sheets lack a name, images or sizes');
    if (group.settings !== JSON.stringify(settings)) {
      throw new NotCachedError(name, 'settings-changed', `it was stored with the settings ${group.settings}`);
    }
    const wanted = new Set(filenames.map((filename) => resolve(filename)));
    const miss = checkFiles(group, wanted) ?? checkMembers(group, wanted) ?? checkOutputs(group, this.outputDirectory);
    if (miss) throw new NotCachedError(name, ...miss);
    return group.sheets;
  }
}
