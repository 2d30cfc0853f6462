import { statSync, type Stats } from 'node:fs';

/** Tells versions of a file apart. The size and inode catch a file swapped for another of the same age. */
export function stampFrom({ mtimeMs, size, ino }: Stats): string {
  return `${mtimeMs}:${size}:${ino}`;
}

/** Null if there is no such file. Synchronous, since a trip through the thread pool costs more than the call. */
export function stampOf(filename: string): string | null {
  try {
    const stats = statSync(filename);
    return stats.isFile() ? stampFrom(stats) : null;
  } catch {
    return null;
  }
}
