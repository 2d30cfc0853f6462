import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { StyleDocument } from '@tilewright/style';
import { FONT_FACES } from './fonts.js';
import { packagePath } from './package-path.js';

const PACKAGE = '@mapbox/mapbox-gl-styles';

export interface StyleOffer {
  id: string;
  name: string;
  /** The name of its document and of its icons in the package. */
  design: string;
  /** The property that labels show in place of the English name. */
  nameField?: string;
}

/** The first is the default. */
export const STYLES: readonly StyleOffer[] = [
  { id: 'bright', name: 'Bright', design: 'bright-v9' },
  { id: 'bright-local', name: 'Local names', design: 'bright-v9', nameField: 'name' },
  { id: 'basic', name: 'Basic', design: 'basic-v9' },
  { id: 'none', name: 'None', design: 'empty-v9' },
];

/** The style with this server's fonts and icons. Its source's `url` is the id of a place. */
export async function readStyle(
  { name, design, nameField = 'name_en' }: StyleOffer,
  place: string,
): Promise<StyleDocument> {
  const text = await readFile(packagePath(PACKAGE, 'styles', `${design}.json`), 'utf8');
  const { version, layers, sources }: StyleDocument = JSON.parse(text.replaceAll('{name_en}', `{${nameField}}`));
  return {
    ...{ version, name, layers },
    sources: Object.fromEntries(Object.keys(sources ?? {}).map((id) => [id, { type: 'vector', url: place }])),
    sprite: layers.some(({ type }) => type === 'symbol') ? `/sprites/${design}` : undefined,
    'font-faces': FONT_FACES,
  };
}

/** Gives a function that builds the sprite that a file belongs to, once, and only where the cache is out of date. */
export function spriteMaker(folder: string): (file: string) => Promise<unknown> | undefined {
  const builds = new Map<string, Promise<unknown>>();
  const build = async (design: string): Promise<unknown> => {
    const { buildSprite } = await import('@tilewright/spriter');
    const out = join(folder, design);
    return buildSprite({ folder: packagePath(PACKAGE, 'sprites', design, '_svg'), out, cache: `${out}.cache` });
  };
  return (file) => {
    const design = STYLES.find((style) => file.startsWith(style.design))?.design;
    if (!design) return undefined;
    if (!builds.has(design)) builds.set(design, build(design));
    return builds.get(design);
  };
}
