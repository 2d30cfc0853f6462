import { basename } from 'node:path';
import type { OutputFile } from '../files/write-atomically.js';
import type { Zones } from '../images/picture.js';
import { layout } from '../sheets/layout.js';
import { Spritesheet } from '../sheets/spritesheet.js';
import { SpriterError } from '../spriter-error.js';
import type { Icon } from './draw-icon.js';
import { sheetPrefix, type SpriteSettings } from './sprite-options.js';

/** One icon in MapLibre's sprite index. */
export interface SpriteEntry extends Zones {
  x: number;
  y: number;
  width: number;
  height: number;
  pixelRatio: number;
  sdf?: true;
}

export function overfull({ folder, maxSize }: SpriteSettings, ratio: number): SpriterError {
  const message = `${folder}: at ratio ${ratio} the icons do not fit one sheet of ${maxSize}×${maxSize}`;
  return new SpriterError('DOES_NOT_FIT', `${message}; raise --max-size, or split them into several sprites`);
}

/** Packs the icons of one ratio into the single sheet that a sprite has, and encodes it and its index. */
export async function spriteFiles(
  icons: Icon[],
  ratio: number,
  settings: SpriteSettings,
): Promise<{ sheet: Spritesheet; files: OutputFile[] }> {
  const { padding, maxSize, sdf, out } = settings;
  const [{ width, height, placements }, ...overflow] = layout(
    icons.map(({ image }) => image),
    { padding, maxSize, powerOfTwoSheets: false },
  );
  if (overflow.length > 0) throw overfull(settings, ratio);

  // One icon a line, so that a diff shows which ones moved.
  const lines = icons.map(({ name, image: { x, y, width, height }, zones }) => {
    const entry: SpriteEntry = { x, y, width, height, pixelRatio: ratio, sdf: sdf || undefined, ...zones };
    return `  ${JSON.stringify(name)}: ${JSON.stringify(entry)}`;
  });
  const prefix = sheetPrefix(out, ratio);
  const sheet = new Spritesheet(`${basename(prefix)}.png`, width, height, padding, placements);
  const files = [
    { filename: `${prefix}.png`, contents: await sheet.draw().getBuffer('image/png') },
    { filename: `${prefix}.json`, contents: `{\n${lines.join(',\n')}\n}\n` },
  ];
  return { sheet, files };
}
