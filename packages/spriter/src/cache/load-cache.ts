import { requirePath } from '../arguments.js';
import { readCacheFile } from './cache-file.js';
import { DiskCache } from './disk-cache.js';
import { FilteringPromise } from './filtering-promise.js';

/** A promise of a cache, whose `get` can be called without waiting for it. */
export type LoadingCache = Promise<DiskCache> & Pick<DiskCache, 'get'>;

/** Reads a cache file. One that is missing or damaged gives an empty cache. */
export function loadCache(cacheFile: string, outputDirectory: string): LoadingCache {
  requirePath('cacheFile', cacheFile);
  requirePath('outputDirectory', outputDirectory);
  const loading = readCacheFile(cacheFile).then((groups) => new DiskCache(cacheFile, outputDirectory, groups));
  const get: DiskCache['get'] = (...query) =>
    new FilteringPromise((done) => done(loading.then((cache) => cache.get(...query))));
  return Object.assign(loading, { get });
}
