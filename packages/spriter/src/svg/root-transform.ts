import { toPixels } from './length.js';
import { rootStyle } from './root-style.js';
import type { SvgElement } from './svg-element.js';
import { withSize } from './viewport.js';

const SHARE_BY_KEYWORD = new Map([
  ['left', '0%'],
  ['top', '0%'],
  ['right', '100%'],
  ['bottom', '100%'],
]);

/** A `transform-origin` in pixels. What it leaves open is the centre. */
function originOf(origin: string, size: number[]): number[] {
  const [first, second = ''] = origin.trim().toLowerCase().split(/\s+/);
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  return (isSwapped ? [second, first] : [first, second]).map((word, axis) => {
    const pixels = toPixels(SHARE_BY_KEYWORD.get(word) ?? word, size[axis]);
    return Number.isNaN(pixels) ? size[axis] / 2 : pixels;
  });
}

function withoutTransform({ name, attributes, children }: SvgElement): SvgElement {
  const style = `${attributes.style ?? ''};transform:none!important`;
  return { name, attributes: { ...attributes, transform: '', style }, children };
}

/**
 * The same picture with no transform on its root, where icon sites put one to flip or turn an icon.
 * A browser applies it about the centre, but the renderer would about the corner, and at every ratio alike.
 */
export function moveTransformInward(root: SvgElement, width: number, height: number): SvgElement {
  const style = rootStyle(root);
  const { transform, 'transform-origin': origin = '' } = root.attributes;
  if (!transform && !style.has('transform')) return root;

  const [x, y] = originOf(style.get('transform-origin') ?? origin, [width, height]);
  const steps = [
    { transform: `translate(${x} ${y})` },
    style.has('transform') ? { style: `transform:${style.get('transform')}` } : { transform },
    { transform: `translate(${-x} ${-y})` },
  ];
  const content = steps.reduceRight(
    (inner, attributes): SvgElement => ({ name: 'g', attributes, children: [inner] }),
    withoutTransform(withSize(root, width, height)),
  );
  const attributes = { xmlns: root.attributes.xmlns, viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none' };
  return withoutTransform({ name: 'svg', attributes, children: [content] });
}
