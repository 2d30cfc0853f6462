import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { stampOf } from '../files/stamp.js';
import { SpriterError, blame } from '../spriter-error.js';
import type { SpriteSettings } from './sprite-options.js';

export interface IconFile {
  /** Absolute. */
  filename: string;
  /** 2 for "pin@2x.png". Undefined for an SVG, which serves every ratio. */
  ratio: number | undefined;
}

/** An icon is one SVG, or bitmaps of different ratios, lowest first. */
export interface IconSource {
  name: string;
  files: IconFile[];
}

export interface FolderListing {
  icons: IconSource[];
  problems: SpriterError[];
  warnings: string[];
}

const VECTOR = /^(.+)\.svgz?$/is;
const BITMAP = /^(.+?)(?:@([1-9]\d*(?:\.\d+)?)x)?\.(?:png|jpe?g|webp)$/is;
const OTHER_IMAGE = /\.(?:gif|bmp|ico|tiff?|avif|heic|jxl)$/i;

export function stampsOf({ files }: IconSource): [string, string | null][] {
  return files.map(({ filename }) => [filename, stampOf(filename)]);
}

function isSameFolder(a: string, b: string): boolean {
  return existsSync(a) && realpathSync(a) === realpathSync(b);
}

/** A link counts as what it leads to. A broken one is left for the reader to name. */
function isFolder(entry: Dirent, filename: string): boolean {
  return entry.isSymbolicLink() ? existsSync(filename) && statSync(filename).isDirectory() : entry.isDirectory();
}

function clashAmong({ name, files }: IconSource): SpriterError[] {
  const ratios = new Set(files.map(({ ratio }) => ratio));
  if (files.length === 1 || (ratios.size === files.length && !ratios.has(undefined))) return [];
  const names = files.map(({ filename }) => filename).join(' and ');
  return [new SpriterError('NAME_CLASH', `${names} would share the icon name "${name}"`)];
}

/** Lists a folder's icons by name. Hidden files, other kinds of file and our own earlier output are passed over. */
export function findIcons({ folder, out, recursive }: SpriteSettings): FolderListing {
  const filesByName = new Map<string, IconFile[]>();
  const problems: SpriterError[] = [];
  const warnings: string[] = [];

  const visit = (directory: string, namePrefix: string, above: string[]): void => {
    // A link may lead back up.
    const place = realpathSync(directory);
    if (above.includes(place)) return;
    const outputName = isSameFolder(dirname(out), directory) ? basename(out) : undefined;
    for (const entry of readdirSync(directory, { withFileTypes: true })) {
      if (entry.name.startsWith('.')) continue;
      const filename = directory + sep + entry.name;
      if (isFolder(entry, filename)) {
        if (recursive) visit(filename, `${namePrefix}${entry.name}/`, [...above, place]);
        else if (!isSameFolder(dirname(out), filename))
          warnings.push(`${filename}: skipped, as --recursive is not set`);
        continue;
      }
      const vector = VECTOR.exec(entry.name);
      const [, stem, ratio = 1] = vector ?? BITMAP.exec(entry.name) ?? [];
      if (stem === undefined) {
        if (OTHER_IMAGE.test(entry.name)) warnings.push(`${filename}: skipped, as it is not PNG, JPEG, WebP or SVG`);
      } else if (stem === outputName && entry.name.endsWith('.png')) {
        // Our sheets have an index beside them. Anything else of that name is somebody's icon.
        if (existsSync(join(directory, entry.name.replace(/png$/, 'json')))) continue;
        problems.push(new SpriterError('NAME_CLASH', `${filename}: the sprite would overwrite this icon`));
      } else {
        // macOS may store an accent as a letter and a mark, where a style has one character.
        const name = (namePrefix + stem).normalize('NFC');
        filesByName.set(name, [
          ...(filesByName.get(name) ?? []),
          { filename, ratio: vector ? undefined : Number(ratio) },
        ]);
      }
    }
  };
  try {
    visit(resolve(folder), '', []);
  } catch (cause) {
    throw blame((cause as NodeJS.ErrnoException).path ?? folder, cause);
  }

  const icons = [...filesByName]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, files]) => ({ name, files: files.sort((a, b) => (a.ratio ?? 0) - (b.ratio ?? 0)) }));
  if (icons.length + problems.length === 0) {
    const lines = [`${folder}: there is no PNG, JPEG, WebP or SVG file in it`, ...warnings];
    throw new SpriterError('NO_ICONS', lines.join('\n'));
  }
  return { icons, problems: [...problems, ...icons.flatMap(clashAmong)], warnings };
}
