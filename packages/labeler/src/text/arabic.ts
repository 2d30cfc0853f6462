const TATWEEL = '\u0640';
const LAM = '\u0644';
const JOINER = '\u200d';

/** Letters that join to the one before them only. */
const ENDS_STROKE =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0675-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u06ee\u06ef\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0870-\u0882\u088e\u08aa-\u08ac\u08ae\u08b1\u08b2\u08b9]/;

/** All that joins on at least one side, with the tatweel and the zero-width joiner. */
const JOINS =
  /[\u0620\u0622-\u064a\u066e\u066f\u0671-\u0673\u0675-\u06d3\u06d5\u06ee\u06ef\u06fa-\u06fc\u06ff\u0750-\u077f\u0870-\u0886\u0889-\u088e\u08a0-\u08ac\u08ae-\u08c8\u200d]/;

/** A character with the marks that are written on it, and that joining looks through. */
const LETTER = /([^])([\p{Mn}\u061c]*)/gu;

/**
 * The presentation forms of each letter, ligature and mark: isolated, final, initial and medial, as far as they exist.
 * Unicode lists them in that order, and normalizing a form gives what it is a form of. A mark's isolated form
 * normalizes to the mark on a space, and its medial form to the mark on a tatweel.
 */
const FORMS = new Map<string, string>();
for (const [first, last] of [
  [0xfe70, 0xfefc],
  [0xfb50, 0xfbff],
]) {
  for (let code = first; code <= last; code++) {
    const form = String.fromCharCode(code);
    const base = form.normalize('NFKC');
    FORMS.set(base, (FORMS.get(base) ?? '') + form);
  }
}

function markForm(mark: string, isOnStroke: boolean): string {
  return (isOnStroke ? FORMS.get(TATWEEL + mark) : undefined) ?? FORMS.get(` ${mark}`) ?? mark;
}

/**
 * Replaces Arabic letters by the forms that they take in their words, since glyphs are looked up by code point.
 * `isShaped` says that a font file will draw whole clusters. Marks then stay on their letters, and letters that Unicode
 * has no forms for, as in Kurdish and Pashto, are tied to their neighbours by joiners.
 */
export function joinArabic(text: string, isShaped = false): string {
  if (!/[\u0620-\u08c8]/.test(text)) return text;
  const letters = [...text.matchAll(LETTER)];
  const joinsNext = (index: number): boolean =>
    [index, index + 1].every((at) => letters[at] && JOINS.test(letters[at][1])) && !ENDS_STROKE.test(letters[index][1]);

  let joined = '';
  let isInLigature = false;
  letters.forEach(([, letter, marks], index) => {
    const [before, after] = [joinsNext(index - 1), joinsNext(index)];
    const ligature = letter === LAM && after ? FORMS.get(LAM + letters[index + 1][1]) : undefined;
    const forms = JOINS.test(letter) ? FORMS.get(letter) : undefined;
    const form = ligature?.[+before] ?? forms?.[+before + 2 * +after];
    const isTied = isShaped && !form && letter !== TATWEEL;
    if (isTied) joined += (before ? JOINER : '') + letter;
    else if (!isInLigature) joined += form ?? forms?.[0] ?? letter;
    isInLigature = !!ligature;
    for (const mark of marks) joined += isShaped ? mark : markForm(mark, after && letter !== TATWEEL);
    if (isTied && after) joined += JOINER;
  });
  return joined;
}
