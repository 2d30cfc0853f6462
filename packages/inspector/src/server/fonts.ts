import { readFileSync } from 'node:fs';
import type { FontFace, FontFaces } from '@tilewright/style';
import { packagePath } from './package-path.js';

/** The subsets of each @fontsource package, in the order in which they are tried. Each loads only if a label needs it. */
const SUBSETS = {
  'open-sans': ['latin', 'latin-ext', 'vietnamese', 'cyrillic', 'greek', 'hebrew'],
  'noto-sans-thai': ['thai'],
  'noto-sans-devanagari': ['devanagari'],
};

const CUTS = {
  'Open Sans Regular': '400-normal',
  'Open Sans Italic': '400-italic',
  'Open Sans Semibold': '600-normal',
  'Open Sans Bold': '700-normal',
};

/** The folder that each address under /fonts/ stands for. */
export const FONT_FOLDERS = Object.fromEntries(
  Object.keys(SUBSETS).map((family) => [`/fonts/${family}/`, packagePath(`@fontsource/${family}`, 'files')]),
);

function facesOf(cut: string): FontFace[] {
  return Object.entries(SUBSETS).flatMap(([family, subsets]) => {
    const ranges = JSON.parse(readFileSync(packagePath(`@fontsource/${family}`, 'unicode.json'), 'utf8'));
    // Thai and Devanagari have no italics.
    const ownCut = family === 'open-sans' ? cut : cut.replace('italic', 'normal');
    return subsets.map((subset) => ({
      url: `/fonts/${family}/${family}-${subset}-${ownCut}.woff2`,
      'unicode-range': ranges[subset].split(','),
    }));
  });
}

export const FONT_FACES: FontFaces = Object.fromEntries(
  Object.entries(CUTS).map(([name, cut]) => [name, facesOf(cut)]),
);
