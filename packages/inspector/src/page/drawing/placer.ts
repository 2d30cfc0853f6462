import type { MapView } from '@tilewright/map-view';
import type { Vec2 } from '@tilewright/projection';
import type { Position } from 'geojson';
import type { DataSources } from '../data-sources.js';
import { byId } from '../dom.js';
import { DRAWING_LAYERS, KEY } from '../overlay-layers.js';
import type { Spot } from '../spot.js';
import type { Workbench } from '../workbench.js';

const MAX_LATITUDE = 85.051128;

/** The whole turns of the globe, in degrees, by which one longitude lies east of another. */
export function turnsBetween(from: number, to: number): number {
  return 360 * Math.round((to - from) / 360);
}

/** Turns the spot that the user points at into a position, with snapping, and marks where it snapped. */
export class Placer {
  readonly #view: MapView;
  readonly #sources: DataSources;
  readonly #switch = byId<HTMLInputElement>('snapping');
  readonly #mark = byId('snap-mark');

  constructor({ view, sources }: Workbench) {
    this.#sources = sources;
    this.#view = view;
    view.on('move', () => this.hideMark());
  }

  /** The longitude at a spot, which is beyond ±180 in a copy of the world. */
  longitudeAt({ pixel }: Spot): number {
    return this.#view.projection.invert(pixel)[0];
  }

  /** `shift` says how many degrees east of its stored place a shape shows. */
  pixelOf([longitude, latitude]: Position, shift: number): Vec2 {
    return this.#view.projection.project([longitude + shift, latitude]);
  }

  /** Pixels from a spot to a position. */
  gap({ pixel }: Spot, position: Position, shift: number): number {
    const [x, y] = this.pixelOf(position, shift);
    return Math.hypot(x - pixel[0], y - pixel[1]);
  }

  /** `movingKey` names the shape that must not snap to itself. */
  positionAt(spot: Spot, shift: number, movingKey?: number): Position {
    const { projection } = this.#view;
    const [longitude, latitude] = projection.invert(spot.pixel);
    const layers = [...this.#sources.shapeLayers(), ...DRAWING_LAYERS];
    const filter = movingKey === undefined ? undefined : ['!=', KEY, movingKey];
    const snap =
      this.#switch.checked && !spot.isFree && this.#view.snap(spot.pixel, { radius: spot.reach, layers, filter });
    this.#mark.hidden = !snap;
    if (!snap) {
      // Enough digits for a hundredth of a pixel.
      const digits = Math.max(0, Math.ceil(Math.log10(projection.camera().worldSize / 3.6)));
      const free = [longitude - shift, Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude))];
      return free.map((degrees) => Number(degrees.toFixed(digits)));
    }
    const position = [snap.position[0] + turnsBetween(snap.position[0], longitude - shift), snap.position[1]];
    const [left, top] = this.pixelOf(position, shift);
    Object.assign(this.#mark.style, { left: `${left}px`, top: `${top}px` });
    this.#mark.dataset.kind = snap.kind;
    return position;
  }

  hideMark(): void {
    this.#mark.hidden = true;
  }
}
