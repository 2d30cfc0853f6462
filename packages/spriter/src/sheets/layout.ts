import { requireInteger, requireThat } from '../arguments.js';
import { ImageInfo, identityOf } from '../images/image-info.js';
import { SpriterError, blame, throwProblems } from '../spriter-error.js';
import { pack } from './pack.js';
import { Spritesheet } from './spritesheet.js';

export interface LayoutOptions {
  /** Pixels on each side of an image that repeat its border. 2 by default. */
  padding?: number;
  /** No sheet is wider or higher. 1024 by default. */
  maxSize?: number;
  /** Whether a sheet's sides are rounded up to powers of two. True by default. */
  powerOfTwoSheets?: boolean;
  /** Sheets are called `${name}-${index}${ext}`. "sheet" by default. */
  name?: string;
  /** ".png" by default. */
  ext?: string;
}

type Room = Required<Pick<LayoutOptions, 'padding' | 'maxSize' | 'powerOfTwoSheets'>>;

const nextPowerOfTwo = (side: number): number => 2 ** Math.ceil(Math.log2(side));

function largestSide({ maxSize, powerOfTwoSheets }: Room): number {
  return powerOfTwoSheets ? 2 ** Math.floor(Math.log2(maxSize)) : maxSize;
}

/** Why an image of this size fits in no sheet, if that is so. */
export function misfit(width: number, height: number, room: Room): SpriterError | undefined {
  const { padding, maxSize } = room;
  const side = largestSide(room);
  if (Math.max(width, height) + 2 * padding <= side) return undefined;
  const padded = Math.max(width, height) <= side ? ` plus padding of ${padding}` : '';
  const rounded = side < maxSize ? `, or ${side}×${side} as a power of two` : '';
  const message = `${width}×${height} pixels${padded} do not fit a sheet of at most ${maxSize}×${maxSize}${rounded}`;
  return new SpriterError('DOES_NOT_FIT', message);
}

/** Identical images together, in an order that does not depend on the one they came in. */
function groupIdentical(images: readonly ImageInfo[]): ImageInfo[][] {
  const groups = new Map<string, ImageInfo[]>();
  for (const image of new Set(images)) {
    const identity = identityOf(image);
    if (!groups.get(identity)?.push(image)) groups.set(identity, [image]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/** Packs images into as many sheets as they need, and sets each image's `x` and `y`. */
export function layout(images: readonly ImageInfo[], options: LayoutOptions = {}): Spritesheet[] {
  const { padding = 2, maxSize = 1024, powerOfTwoSheets = true, name = 'sheet', ext = '.png' } = options;
  const areImages = Array.isArray(images) && images.every((image) => image instanceof ImageInfo);
  requireThat(areImages, 'images', 'an array of ImageInfo, as loadImages resolves to', images);
  requireInteger('padding', padding, 0);
  requireInteger('maxSize', maxSize, 1);
  if (images.length === 0) return [];

  const room = { padding, maxSize, powerOfTwoSheets };
  throwProblems(
    images.flatMap(({ filename, contentWidth, contentHeight, contentArea }) => {
      const problem = contentArea > 0 && misfit(contentWidth, contentHeight, room);
      return problem ? blame(filename, problem) : [];
    }),
  );

  const boxes = groupIdentical(images.filter(({ contentArea }) => contentArea > 0)).map((group) => ({
    group,
    width: group[0].contentWidth + 2 * padding,
    height: group[0].contentHeight + 2 * padding,
  }));
  const clear = images.filter(({ contentArea }) => contentArea === 0).map((image) => ({ image, x: 0, y: 0 }));

  return pack(boxes, largestSide(room), powerOfTwoSheets ? nextPowerOfTwo : Math.ceil).map((bin, index) => {
    const placements = bin.places
      .flatMap(({ box, x, y }) => box.group.map((image) => ({ image, x: x + padding, y: y + padding })))
      .concat(index === 0 ? clear : []);
    for (const { image, x, y } of placements) Object.assign(image, { x, y });
    return new Spritesheet(`${name}-${index}${ext}`, bin.width, bin.height, padding, placements);
  });
}
