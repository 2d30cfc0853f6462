export const PIXELS_PER_INCH = 96;
export const FONT_SIZE = 16;

const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  in: PIXELS_PER_INCH,
  cm: PIXELS_PER_INCH / 2.54,
  mm: PIXELS_PER_INCH / 25.4,
  q: PIXELS_PER_INCH / 101.6,
  pt: PIXELS_PER_INCH / 72,
  pc: PIXELS_PER_INCH / 6,
  rem: FONT_SIZE,
};
const EMS_PER_UNIT: Record<string, number> = { em: 1, ex: 0.5, ch: 0.5 };

/** A number as SVG and CSS write it. */
export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})([a-z]{0,3}|%)$`);

const INNERMOST_CALL = /([a-z]*)\(([^()]*)\)/;
/** Solving a formula takes time with the square of its length. */
const LONGEST_FORMULA = 1000;

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['', (value) => value],
  ['calc', (value) => value],
  ['min', Math.min],
  ['max', Math.max],
  ['clamp', (least, value, most) => Math.max(least, Math.min(value, most))],
]);

/** Terms without brackets. CSS puts spaces around a plus or minus that is not a sign. */
function sumOf(terms: string, read: (length: string) => number): number {
  const productOf = (term: string): number =>
    `*${term}`.split(/(?=[*/])/).reduce((product, factor) => {
      const value = read(factor.slice(1));
      return factor[0] === '*' ? product * value : product / value;
    }, 1);
  return terms
    .replace(/\s-\s/g, ' + -1*')
    .split(/\s\+\s/)
    .reduce((sum, term) => sum + productOf(term), 0);
}

/** A CSS length or formula in pixels. NaN if it is neither, or has a percentage and `whole` is not given. */
export function toPixels(length: string | undefined, whole = NaN, fontSize = FONT_SIZE): number {
  const read = (plain: string): number => {
    const [, number, unit] = LENGTH.exec(plain.trim()) ?? [];
    return Number(number) * (unit === '%' ? whole / 100 : (PIXELS_PER_UNIT[unit] ?? EMS_PER_UNIT[unit] * fontSize));
  };
  let text = length?.trim().toLowerCase() ?? '';
  if (text.length > LONGEST_FORMULA) return NaN;
  while (INNERMOST_CALL.test(text)) {
    text = text.replace(INNERMOST_CALL, (_, name: string, list: string) =>
      String(FUNCTIONS.get(name)?.(...list.split(',').map((terms) => sumOf(terms, read)))),
    );
  }
  return read(text);
}
