import type { EvaluationContext, SpriteEntry } from '@tilewright/style';
import { BatchError } from '../batch-error.js';
import type { Channel } from '../serializer/channel.js';
import type { Pixels } from '../serializer/tile-data.js';
import type { AtlasImage } from './atlas.js';
import { DASH_TEXELS, drawDashes } from './dashes.js';
import { cutWithBorder, readPixels, type ImageInput } from './pixels.js';

export type ImageOptions = Omit<SpriteEntry, 'x' | 'y' | 'width' | 'height'>;

interface StoredImage {
  entry: SpriteEntry;
  sheet: () => Pixels;
}

/**
 * The images that layers may name, on the CPU. The atlas asks for them by key:
 * `icon:NAME`, `pattern:NAME`, `dashes:2,1`, `dots:0,2` (round ends), or a key from `generate`.
 */
export class ImageStore {
  /** Tells expressions which images there are. It is replaced when they change. */
  evaluation: EvaluationContext = { availableImages: [] };
  /** Told when a layer needs an image that is not here. It may add the image. */
  onMissing: (name: string) => void = () => {};
  /** Told which images were added, replaced or removed. */
  onChange: (names: ReadonlySet<string>) => void = () => {};
  readonly #fromSprites = new Map<string, StoredImage>();
  readonly #added = new Map<string, StoredImage>();
  #generated?: AtlasImage;
  #generatedCount = 0;

  /** Every image's description, in the form of a sprite's index. */
  get meta(): Record<string, SpriteEntry> {
    return Object.fromEntries([...this.#fromSprites, ...this.#added].map(([name, { entry }]) => [name, entry]));
  }

  get(name: string): SpriteEntry | undefined {
    return this.#find(name)?.entry;
  }

  /** Replaces the images that came from sprites. Those that were added one by one stay. */
  setSprites(sprites: readonly { image: ImageInput; meta: Record<string, SpriteEntry> }[]): void {
    const changed = new Set(this.#fromSprites.keys());
    this.#fromSprites.clear();
    for (const { image, meta } of sprites) {
      let pixels: Pixels | undefined;
      const sheet = (): Pixels => (pixels ??= readPixels(image));
      for (const [name, entry] of Object.entries(meta)) {
        this.#fromSprites.set(name, { entry, sheet });
        changed.add(name);
      }
    }
    this.#changed(changed);
  }

  /** Adds or replaces an image. Its pixels are copied. */
  add(name: string, image: ImageInput, options: ImageOptions = {}): void {
    const { width, height, data } = typeof image === 'object' && image ? readPixels(image) : ({} as Pixels);
    if (!(width * height > 0) || data?.length !== 4 * width * height) {
      throw new BatchError(
        'INVALID_ARGUMENT',
        `image "${name}" must be a loaded picture, or { width, height, data } with 4 bytes a pixel`,
      );
    }
    const pixels = { width, height, data: data.slice() };
    this.#added.set(name, { entry: { ...options, x: 0, y: 0, width, height }, sheet: () => pixels });
    this.#changed(new Set([name]));
  }

  remove(name: string): void {
    this.#added.delete(name);
    this.#fromSprites.delete(name);
    this.#changed(new Set([name]));
  }

  /** A channel for an image that a painter draws itself, such as a colour ramp. */
  generate(property: string, draw: () => AtlasImage): Channel {
    const key = `generated:${this.#generatedCount++}`;
    let image: AtlasImage | undefined;
    // The atlas asks for a new key's image right after reading the key, so only the last need be kept.
    const read = (): string => {
      this.#generated = image ??= draw();
      return key;
    };
    return { kind: 'image', property, byFeature: false, usesState: false, read };
  }

  forAtlas(key: string): AtlasImage | undefined {
    const [kind, name] = splitKey(key);
    if (kind === 'dashes' || kind === 'dots') return dashImage(name, kind === 'dots');
    if (kind !== 'icon' && kind !== 'pattern') return kind === 'generated' ? this.#generated : undefined;
    // Labels tell of their own missing icons. One that is missed here is a leftover of an earlier layout.
    if (kind === 'pattern' && !this.#find(name)) this.onMissing(name);
    const { entry, sheet } = this.#find(name) ?? {};
    if (!sheet || !(entry && entry.width > 0 && entry.height > 0)) return undefined;
    const pixels = cutWithBorder(sheet(), entry, kind === 'pattern');
    return { ...pixels, margin: 1, pixelRatio: entry.pixelRatio ?? 1, isSdf: entry.sdf ?? false };
  }

  #changed(names: ReadonlySet<string>): void {
    this.evaluation = { availableImages: new Set([...this.#fromSprites.keys(), ...this.#added.keys()]) };
    this.onChange(names);
  }

  #find(name: string): StoredImage | undefined {
    return this.#added.get(name) ?? this.#fromSprites.get(name);
  }
}

/** The name of the image behind an atlas key, or '' where the key stands for something drawn here. */
export function imageNameOf(key: string): string {
  const [kind, name] = splitKey(key);
  return kind === 'icon' || kind === 'pattern' ? name : '';
}

function splitKey(key: string): [kind: string, name: string] {
  const colon = key.indexOf(':');
  return [key.slice(0, colon), key.slice(colon + 1)];
}

/** Its pixel ratio makes the image as many pixels wide as the period is line widths long. */
function dashImage(list: string, isRound: boolean): AtlasImage | undefined {
  const lengths = list ? list.split(',').map((length) => Math.max(0, Number(length))) : [1];
  const period = lengths.reduce((sum, length) => sum + length);
  if (!(period > 0 && period < Infinity)) return undefined;
  const field = drawDashes(lengths, period, isRound);
  return {
    ...cutWithBorder(field, { x: 0, y: 0, ...field }, true),
    margin: 1,
    pixelRatio: DASH_TEXELS / period,
    isSdf: true,
  };
}
