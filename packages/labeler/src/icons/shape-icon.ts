import type { SpriteEntry } from '@tilewright/style';
import { alignmentOf, collisionBox } from '../boxes.js';
import { EM, type Box, type LabelIcon, type Shape } from '../label.js';
import type { ShapedText } from '../text/shaped-text.js';
import type { LabelStyle } from '../tile-style.js';
import { iconQuads } from './icon-quads.js';

export interface ShapedIcon {
  readonly label: LabelIcon;
  /** In icon units. */
  readonly width: number;
}

/** Where an icon lies by its anchor, or else around the `text` that it is fitted to. */
function boundsOf({ width, height, pixelRatio = 1 }: SpriteEntry, style: LabelStyle, text: Box | undefined): Box {
  const { 'icon-offset': offset, 'icon-text-fit': fit, 'icon-text-fit-padding': padding } = style;
  const align = alignmentOf(style['icon-anchor']);
  // The icon is drawn at its own size, which must not scale the text or the padding within it.
  const iconSize = style.iconSize.layout || 1;
  const textScale = style.textSize.layout / EM / iconSize;
  const [[left, right], [top, bottom]] = [width / pixelRatio, height / pixelRatio].map((size, axis) => {
    let start = offset[axis] - size * align[axis];
    if (text) {
      const [from, to] = [offset[axis] + text[axis] * textScale, offset[axis] + text[axis + 2] * textScale];
      const isStretched = fit === 'both' || fit === (axis ? 'height' : 'width');
      if (isStretched) return [from - padding[axis ? 0 : 3] / iconSize, to + padding[axis + 1] / iconSize];
      start = (from + to - size) / 2;
    }
    return [start, start + size];
  });
  return [left, top, right, bottom];
}

/** Grows one side of the bounds where `textFitWidth` and `textFitHeight` ask for the proportions of the content. */
function inProportion(bounds: Box, { content, textFitWidth, textFitHeight }: SpriteEntry): Box {
  const [left, top, right, bottom] = bounds;
  const [width, height] = [right - left, bottom - top];
  if (!content || !width || !height) return bounds;
  const aspect = (content[2] - content[0]) / (content[3] - content[1]);
  if (textFitHeight === 'proportional') {
    if (textFitWidth === 'proportional' || (textFitWidth === 'stretchOnly' && width / height < aspect)) {
      const growth = Math.ceil(height * aspect) / width;
      return [left * growth, top, right * growth, bottom];
    }
  } else if (textFitWidth === 'proportional' && textFitHeight === 'stretchOnly' && aspect && width / height > aspect) {
    const growth = Math.ceil(width / aspect) / height;
    return [left, top * growth, right, bottom * growth];
  }
  return bounds;
}

/** Adds the frame that an image has around its content. */
function withFrame(bounds: Box, { content, width, height, pixelRatio = 1 }: SpriteEntry): Box {
  if (!content) return bounds;
  const side = (index: number, edge: number): number => bounds[index] + (edge - content[index]) / pixelRatio;
  return [side(0, 0), side(1, 0), side(2, width), side(3, height)];
}

/** `text` is given only where the icon is fitted to it. */
export function shapeIcon(name: string, image: SpriteEntry, style: LabelStyle, text?: ShapedText): ShapedIcon {
  const { iconSize: size, unitsPerPixel } = style;
  const shape = (bounds: Box, boxRotation: number): Shape => {
    const grown = inProportion(bounds, image);
    const outline = text ? withFrame(grown, image) : grown;
    return {
      quads: iconQuads(name, image, style['icon-text-fit'] === 'none' ? bounds : grown, style),
      box: collisionBox(outline, size.layout, style['icon-padding'], boxRotation, unitsPerPixel),
    };
  };
  const bounds = boundsOf(image, style, text?.bounds);
  const column = style.followsLine ? undefined : text?.verticalBounds;
  return {
    width: bounds[2] - bounds[0],
    label: {
      ...shape(bounds, style['icon-rotate']),
      name,
      sdf: !!image.sdf,
      pixelRatio: image.pixelRatio ?? 1,
      size,
      offset: style['icon-offset'],
      vertical: column && shape(boundsOf(image, style, column), style['text-rotate'] + 90),
    },
  };
}
