import type { EvaluationContext, Getter, StyleLayer, Transition } from '@tilewright/style';
import type { Gpu } from '../gpu/gpu.js';
import type { ProgramVariant } from '../gpu/program.js';
import type { AtlasLease } from '../images/atlas-lease.js';
import { featureChannels, type Channel, type Channels } from '../serializer/channel.js';
import { RADIANS, type Frame } from './frame.js';

/** A value on its way from what an earlier version of the layer showed. */
interface Fade extends Transition {
  at: number;
  from: Float32Array;
  start: number;
}

export interface ValueOptions {
  /** How many vectors the layer type sets itself, which shaders read as `own(index)`. */
  ownSlots?: number;
  /** The layer's `*-translate` property. */
  translate?: string;
}

const TRANSLATION = 2;

const ease = (t: number): number => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3);

function accessor(name: string, { kind, byFeature }: Channel, slot: number, offset: number): string {
  const uniform = `u_layer[${slot}]`;
  const [type, constant, fromTable] = {
    number: ['float', `${uniform}.x`, `featureNumber(${offset},${uniform}.xy)`],
    color: ['vec4', uniform, `featureColor(${offset},${uniform}.xy)`],
    image: ['Image', `imageAt(int(${uniform}.x))`, `imageAt(int(heapWord(paintAddress+${offset})))`],
  }[kind];
  return `${type} ${name}(){return ${byFeature ? fromTable : constant};}`;
}

/** A layer's paint as the array `u_layer`, worked out again only when the zoom changes or a transition runs. */
export class LayerValues {
  readonly array: Float32Array;
  /** The part of `array` that the layer type sets itself. */
  readonly own: Float32Array;
  readonly channels: Channels;
  readonly #gpu: Gpu;
  readonly #layer: StyleLayer;
  readonly #translate?: string;
  readonly #lease: AtlasLease;
  /** Where each channel's four numbers start in `array`. */
  readonly #places: Map<string, number>;
  #fades: Fade[] = [];
  #zoom = NaN;
  #bearing = NaN;
  #context?: EvaluationContext;

  constructor(gpu: Gpu, layer: StyleLayer, channels: Channels, { ownSlots = 0, translate }: ValueOptions = {}) {
    this.#gpu = gpu;
    this.#layer = layer;
    this.#translate = translate && this.#paint(translate).isSet ? translate : undefined;
    this.#lease = gpu.atlas.lease();
    this.channels = channels;
    this.#places = new Map(Object.keys(channels).map((name, index) => [name, 4 + 4 * index]));
    this.array = new Float32Array(4 * (1 + this.#places.size + ownSlots));
    this.own = this.array.subarray(4 * (1 + this.#places.size));
  }

  /** Gives the vertex shader a function for each channel, and both shaders `HAS_name` and the given flags. */
  variant(flags: Record<string, boolean> = {}): ProgramVariant {
    const inTable = featureChannels(this.channels);
    const names = Object.keys(this.channels);
    const switches = {
      ...flags,
      READS_TILE: flags.READS_TILE || inTable.length > 0,
      PROJ_SCALE: this.#gpu.scalesWithProjection,
    };
    const defines = [
      `SLOTS ${this.array.length / 4}`,
      `OWN ${1 + names.length}`,
      `PAINT_WORDS ${2 * inTable.length}`,
      ...names.map((name) => `HAS_${name}`),
      ...Object.entries(switches).flatMap(([flag, isOn]) => (isOn ? [flag] : [])),
    ];
    const accessors = Object.entries(this.channels).map(([name, channel], index) =>
      accessor(name, channel, 1 + index, 2 * inTable.indexOf(channel)),
    );
    return { defines: defines.map((define) => `#define ${define}`).join('\n'), accessors: accessors.join('') };
  }

  /** A channel's number, or its colour's alpha. It is NaN where features differ, so every comparison fails. */
  level(name: string): number {
    const { kind, byFeature } = this.channels[name];
    return byFeature ? NaN : this.array[(this.#places.get(name) ?? 0) + (kind === 'color' ? 3 : 0)];
  }

  /** A channel's four numbers. */
  vector(name: string): Float32Array {
    const at = this.#places.get(name) ?? 0;
    return this.array.subarray(at, at + 4);
  }

  /** Starts transitions from what an earlier version of the layer shows now. */
  follow(earlier: LayerValues, frame: Frame): void {
    if (Number.isNaN(earlier.#zoom)) return;
    this.#evaluate(frame.zoom);
    const start = (property: string, at: number, earlierAt: number, length: number): void => {
      const from = earlier.array.slice(earlierAt, earlierAt + length);
      const timing = { ...frame.transition, ...(this.#layer.definition.paint?.[`${property}-transition`] as object) };
      const differs = from.some((value, index) => value !== this.array[at + index]);
      if (differs && timing.duration + timing.delay > 0) this.#fades.push({ ...timing, at, from, start: frame.time });
    };
    for (const [name, at] of this.#places) {
      const { property, kind, byFeature } = this.channels[name];
      const earlierAt = earlier.#places.get(name);
      if (earlierAt && kind !== 'image' && !byFeature && !earlier.channels[name].byFeature)
        start(property, at, earlierAt, 4);
    }
    this.#translateBy(frame);
    const translate = this.#translate ?? earlier.#translate;
    if (translate) start(translate, TRANSLATION, TRANSLATION, 2);
  }

  update(frame: Frame): void {
    const isFading = this.#fades.length > 0;
    const isStale = isFading || frame.zoom !== this.#zoom || this.#context !== this.#gpu.images.evaluation;
    if (isStale) this.#evaluate(frame.zoom);
    if (isStale || frame.camera.bearing !== this.#bearing) this.#translateBy(frame);
    if (!isFading) return;
    this.#fades = this.#fades.filter(({ at, from, start, delay, duration }) => {
      const elapsed = frame.time - start - delay;
      if (elapsed >= duration) return false;
      const progress = elapsed > 0 ? ease(elapsed / duration) : 0;
      from.forEach((value, index) => (this.array[at + index] = value + (this.array[at + index] - value) * progress));
      return (frame.isAnimating = true);
    });
  }

  destroy(): void {
    this.#lease.release();
  }

  #paint(property: string): Getter {
    return (this.#layer.paint as Record<string, Getter>)[property];
  }

  #evaluate(zoom: number): void {
    const { array } = this;
    const context = (this.#context = this.#gpu.images.evaluation);
    this.#zoom = zoom;
    let at = 0;
    for (const name in this.channels) {
      const channel = this.channels[name];
      at += 4;
      if (channel.byFeature) {
        const whole = Math.floor(zoom);
        array[at] = Math.min(1, channel.blend?.(zoom, whole - 1, whole) ?? 0);
        array[at + 1] = channel.blend?.(zoom, whole, whole + 1) ?? 0;
      } else if (channel.kind === 'color') {
        const color = channel.read(zoom);
        for (let part = 0; part < 4; part++) array[at + part] = part < 3 ? color[part] * color[3] : color[3];
      } else if (channel.kind === 'number') array[at] = channel.read(zoom);
      else array[at] = this.#lease.address(channel.read(zoom, undefined, context) ?? '');
    }
  }

  #translateBy({ zoom, camera }: Frame): void {
    this.#bearing = camera.bearing;
    if (!this.#translate) return void this.array.fill(0, TRANSLATION, TRANSLATION + 2);
    const [x, y] = this.#paint(this.#translate)(zoom) as number[];
    const angle = this.#paint(`${this.#translate}-anchor`)(zoom) === 'viewport' ? camera.bearing * RADIANS : 0;
    this.array[TRANSLATION] = x * Math.cos(angle) - y * Math.sin(angle);
    this.array[TRANSLATION + 1] = x * Math.sin(angle) + y * Math.cos(angle);
  }
}
