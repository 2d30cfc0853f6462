import { SpriterError } from '../spriter-error.js';
import { FONT_SIZE, NUMBER, toPixels } from './length.js';
import { rootStyle } from './root-style.js';
import type { SvgElement } from './svg-element.js';

export type ViewBox = [x: number, y: number, width: number, height: number];

/** What CSS gives an image that says nothing of its size. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** An invalid viewBox counts as none, as in browsers. */
export function viewBoxOf({ attributes }: SvgElement): ViewBox | undefined {
  // Minifiers leave out a separator where a sign or a second point ends the number.
  const text = attributes.viewBox ?? '';
  const numbers = /^[\s,]*$/.test(text.replace(NUMBER, '')) ? (text.match(NUMBER) ?? []).map(Number) : [];
  const isValid = numbers.length === 4 && numbers.every(Number.isFinite) && numbers[2] > 0 && numbers[3] > 0;
  return isValid ? (numbers as ViewBox) : undefined;
}

/** The size in CSS pixels. A side that is missing, `auto` or relative to a page follows from the viewBox. */
export function naturalSize(root: SvgElement): { width: number; height: number } {
  const properties = rootStyle(root);
  const fontSize = toPixels(properties.get('font-size') ?? root.attributes['font-size'], FONT_SIZE) || FONT_SIZE;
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

/** A copy of an `<svg>` element with this size in pixels, whatever its style says. */
export function withSize(root: SvgElement, width: number, height: number): SvgElement {
  const style = `${root.attributes.style ?? ''};width:${width}px!important;height:${height}px!important`;
  return { ...root, attributes: { ...root.attributes, x: '0', y: '0', width: `${width}`, height: `${height}`, style } };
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
