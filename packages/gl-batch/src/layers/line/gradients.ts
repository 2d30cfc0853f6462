import type { Color, Getter } from '@tilewright/style';
import type { Run } from '../../frame/runs.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { AtlasLease } from '../../images/atlas-lease.js';
import { drawRamp } from '../../images/ramp.js';
import type { Channel } from '../../serializer/channel.js';
import { floatBits } from '../../serializer/word-list.js';
import type { ProgressSpan } from './serialize.js';
import { FULL_PROGRESS } from './serialize-distances.js';

const FEWEST_TEXELS = 256;
const MOST_TEXELS = 2048;

/** A tile is twice its size on screen just before the next zoom level takes over. */
const TEXELS_PER_UNIT = 1 / 8;

/** A `line-gradient` as one ramp for each tile, which spans only the stretch of the lines that the tile holds. */
export class Gradients {
  readonly #gpu: Gpu;
  readonly #gradient: Getter<Color | undefined>;
  readonly #ramps = new WeakMap<ProgressSpan, Channel>();
  readonly lease: AtlasLease;

  constructor(gpu: Gpu, gradient: Getter<Color | undefined>) {
    this.#gpu = gpu;
    this.#gradient = gradient;
    this.lease = gpu.atlas.lease();
  }

  /** A run's own words: its ramp, and the distances at which the ramp starts and ends. */
  readonly wordsOf = ({ buffers }: Run<ProgressSpan>): number[] => {
    const span = buffers.mesh.details;
    const ramp = this.#ramps.get(span) ?? this.#draw(span);
    this.#ramps.set(span, ramp);
    return [
      this.lease.address(String(ramp.read(0))),
      floatBits(span.start * FULL_PROGRESS),
      floatBits(span.end * FULL_PROGRESS),
    ];
  };

  #draw({ start, end, length }: ProgressSpan): Channel {
    const sharp = this.#gradient.curve === 'step' ? 2 ** Math.ceil(Math.log2(length * TEXELS_PER_UNIT)) : 0;
    const size = Math.max(FEWEST_TEXELS, Math.min(MOST_TEXELS, sharp));
    const colorAt = (share: number): Color | undefined =>
      this.#gradient(0, undefined, { lineProgress: start + (end - start) * share });
    return this.#gpu.images.generate('line-gradient', () => drawRamp(size, colorAt));
  }
}
