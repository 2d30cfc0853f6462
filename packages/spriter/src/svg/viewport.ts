import { SpriterError } from '../spriter-error.js';
import { descendants, type SvgElement } from './svg-element.js';

export type ViewBox = [x: number, y: number, width: number, height: number];

export const PIXELS_PER_INCH = 96;
const FONT_SIZE = 16;
/** What CSS gives an image that says nothing of its size. */
const DEFAULT_SIZE = { width: 300, height: 150 };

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

/** A CSS length in pixels. NaN if it is none, or is a percentage and `whole` is not given. */
export function toPixels(length: string | undefined, whole = NaN, fontSize = FONT_SIZE): number {
  const [, number, unit] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]{0,3}|%)$/.exec(length?.trim().toLowerCase() ?? '') ?? [];
  return Number(number) * (unit === '%' ? whole / 100 : (PIXELS_PER_UNIT[unit] ?? EMS_PER_UNIT[unit] * fontSize));
}

/** An invalid viewBox counts as none, as in browsers. */
export function viewBoxOf({ attributes }: SvgElement): ViewBox | undefined {
  const numbers =
    attributes.viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  const isValid = numbers.length === 4 && numbers.every(Number.isFinite) && numbers[2] > 0 && numbers[3] > 0;
  return isValid ? (numbers as ViewBox) : undefined;
}

/** The root's attributes, overridden by style rules that select it by name, id or class, then by its own style. */
function propertiesOf(root: SvgElement): Map<string, string | undefined> {
  const { id, class: classes = '', style = '' } = root.attributes;
  const selectors = ['svg', ':root', ...classes.split(/\s+/).map((name) => `.${name}`), `#${id}`];
  const sheets = descendants(root).flatMap(({ name, children }) => (name === 'style' ? children : []));
  const rules = sheets
    .join('')
    .replace(/\/\*.*?(\*\/|$)/gs, '')
    .split('}')
    .map((rule) => rule.split('{'));
  const blocks = selectors.flatMap((selector) =>
    rules.filter(([list]) => list.split(',').some((each) => each.trim() === selector)).map(([, block]) => block),
  );
  const properties = new Map(Object.entries(root.attributes));
  for (const declaration of [...blocks, style].join(';').split(';')) {
    const [name, value] = declaration.split(':');
    if (value) properties.set(name.trim().toLowerCase(), value.replace(/!important/i, ''));
  }
  return properties;
}

/** The size in CSS pixels. A side that is missing, `auto` or relative to a page follows from the viewBox. */
export function naturalSize(root: SvgElement): { width: number; height: number } {
  const properties = propertiesOf(root);
  const fontSize = toPixels(properties.get('font-size'), FONT_SIZE) || FONT_SIZE;
  const [width, height] = ['width', 'height'].map((side) => {
    const lengths = [properties.get(side), root.attributes[side]].map((length) => toPixels(length, NaN, fontSize));
    const pixels = lengths.find((length) => !Number.isNaN(length));
    if (pixels !== undefined && pixels <= 0) throw new SpriterError('UNREADABLE', `the SVG's ${side} is ${pixels}`);
    return pixels;
  });

  const viewBox = viewBoxOf(root);
  if (!viewBox) return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  const [, , boxWidth, boxHeight] = viewBox;
  const scale = width ? width / boxWidth : height ? height / boxHeight : 1;
  return { width: width ?? boxWidth * scale, height: height ?? boxHeight * scale };
}

/** The transform from an `<svg>` element's own units into a viewport, by its viewBox and preserveAspectRatio. */
export function viewportTransform(element: SvgElement, width: number, height: number): string {
  const [x, y, boxWidth, boxHeight] = viewBoxOf(element) ?? [0, 0, width, height];
  const fit = element.attributes.preserveAspectRatio ?? '';
  let [scaleX, scaleY] = [width / boxWidth, height / boxHeight];
  if (!fit.includes('none')) scaleX = scaleY = (fit.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const left = (width - boxWidth * scaleX) * share('x') - x * scaleX;
  const top = (height - boxHeight * scaleY) * share('Y') - y * scaleY;
  return `matrix(${scaleX} 0 0 ${scaleY} ${left} ${top})`;
}
