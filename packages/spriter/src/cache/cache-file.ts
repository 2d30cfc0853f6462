import { readFile, stat } from 'node:fs/promises';
import { writeAtomically } from '../files/write-atomically.js';
import type { Margin } from '../images/image-info.js';

/** Raise this when the file's shape changes, and when the same input would be drawn or packed differently. */
const FORMAT_VERSION = 1;

export interface CachedImage {
  filename: string;
  x: number;
  y: number;
  /** With the margins. */
  width: number;
  height: number;
  margin: Margin;
}

export interface CachedSheet {
  name: string;
  width: number;
  height: number;
  images: CachedImage[];
}

export interface CachedGroup {
  settings: string;
  /** Stamps by absolute path. */
  files: Record<string, string | null>;
  /** Stamps by name in the output directory. Null for a file that was not yet written when the group was stored. */
  outputs: Record<string, string | null>;
  sheets: CachedSheet[];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function hasCounts(value: unknown, keys: string[]): value is Record<string, unknown> {
  return isRecord(value) && keys.every((key) => Number.isInteger(value[key]) && (value[key] as number) >= 0);
}

function isImage(image: unknown): boolean {
  if (!hasCounts(image, ['x', 'y', 'width', 'height'])) return false;
  return typeof image.filename === 'string' && hasCounts(image.margin, ['top', 'right', 'bottom', 'left']);
}

function isSheet(sheet: unknown): boolean {
  if (!hasCounts(sheet, ['width', 'height']) || typeof sheet.name !== 'string' || sheet.name === '') return false;
  return Array.isArray(sheet.images) && sheet.images.length > 0 && sheet.images.every(isImage);
}

export function isGroup(group: unknown): group is CachedGroup {
  if (!isRecord(group) || !isRecord(group.files) || !isRecord(group.outputs)) return false;
  return typeof group.settings === 'string' && Array.isArray(group.sheets) && group.sheets.every(isSheet);
}

/** The groups, not yet checked. A file that is missing, damaged or of another version has none. */
export async function readCacheFile(filename: string): Promise<Map<string, unknown>> {
  try {
    if (!(await stat(filename)).isFile()) return new Map();
    const { version, groups } = JSON.parse(await readFile(filename, 'utf8')) as Record<string, unknown>;
    return new Map(version === FORMAT_VERSION && isRecord(groups) ? Object.entries(groups) : []);
  } catch {
    return new Map();
  }
}

export function writeCacheFile(filename: string, groups: Map<string, unknown>): Promise<void> {
  const contents = JSON.stringify({ version: FORMAT_VERSION, groups: Object.fromEntries(groups) });
  return writeAtomically([{ filename, contents }]);
}
