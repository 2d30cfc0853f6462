import type { MapView } from '@tilewright/map-view';
import type { Vec2 } from '@tilewright/projection';
import type { Geometry, Position } from 'geojson';
import { DRAWING, DRAWING_LAYERS, HANDLES, drawnFeature, showGeometries } from '../overlay-layers.js';
import { boxAround, type Spot } from '../spot.js';
import type { Drawing } from './drawing.js';
import { turnsBetween, type Placer } from './placer.js';
import { middlesOf, placeHandle, removeVertex, slide, verticesOf, type Handle } from './shapes.js';

interface Grip {
  key: number;
  /** Without one, the whole shape is held. */
  handle?: Handle;
}

interface Drag extends Grip {
  start: Spot;
  from: Position;
  shift: number;
  /** The shape as it has been dragged so far. The drawing gets it at the release. */
  preview?: Geometry;
}

/** Pixels that a press may wander before it moves anything. */
const DRAG_TOLERANCE = 3;

/** The shape that is selected, and the ways to change it. */
export class Selection {
  readonly #view: MapView;
  readonly #drawing: Drawing;
  readonly #placer: Placer;
  /** Replaced whenever something else is chosen, so it also tells one run of arrow keys from the next. */
  #grip?: Grip;
  #drag?: Drag;

  constructor(view: MapView, drawing: Drawing, placer: Placer) {
    this.#view = view;
    this.#drawing = drawing;
    this.#placer = placer;
  }

  get kind(): 'vertex' | 'shape' | undefined {
    return this.#grip && (this.#grip.handle ? 'vertex' : 'shape');
  }

  get isDragging(): boolean {
    return this.#drag !== undefined;
  }

  select(key?: number, handle?: Handle): void {
    if (this.#drag) this.#endDrag();
    this.#grip = key !== undefined && this.#drawing.get(key) ? { key, handle } : undefined;
    this.#showHandles();
  }

  /** Lets go of the vertex, which undo may have taken away, and of the shape if that is gone. */
  refresh(): void {
    this.select(this.#grip?.key);
  }

  /** What a press would take hold of. The inside of a polygon counts for a click, or once it is selected. */
  gripAt(spot: Spot, isClick = false): Grip | undefined {
    if (this.#drawing.size === 0) return undefined;
    const keys = this.#view
      .queryRenderedFeatures(boxAround({ ...spot, reach: 2 * spot.reach }), { layers: DRAWING_LAYERS })
      .filter(({ id, layer }) => isClick || layer.type !== 'fill' || id === this.#grip?.key)
      .map(({ id }) => id as number);
    const key = keys.find((each) => each === this.#grip?.key) ?? keys[0];
    if (key === undefined) return undefined;
    const geometry = this.#geometryOf(key);
    const longitude = this.#placer.longitudeAt(spot);
    const nearest = (handles: Handle[]): Handle | undefined =>
      handles
        .map((handle) => ({
          handle,
          gap: this.#placer.gap(spot, handle.position, turnsBetween(handle.position[0], longitude)),
        }))
        .filter(({ gap }) => gap <= spot.reach)
        .sort((first, second) => first.gap - second.gap)[0]?.handle;
    return {
      key,
      handle: nearest(verticesOf(geometry)) ?? (key === this.#grip?.key ? nearest(middlesOf(geometry)) : undefined),
    };
  }

  /** Selects what is at a spot, and says whether anything is. */
  click(spot: Spot): boolean {
    const grip = this.gripAt(spot, true);
    if (grip?.handle?.isMiddle)
      this.#commit(grip, placeHandle(this.#geometryOf(grip.key), grip.handle, grip.handle.position));
    else this.select(grip?.key, grip?.handle);
    return grip !== undefined;
  }

  /** Starts a drag, if there is anything to hold. */
  press(spot: Spot): void {
    const grip = this.gripAt(spot);
    if (!grip) return;
    const shift = turnsBetween(grip.handle?.position[0] ?? 0, this.#placer.longitudeAt(spot));
    this.#drag = { ...grip, start: spot, shift, from: this.#placer.positionAt({ ...spot, isFree: true }, shift) };
  }

  drag(spot: Spot): void {
    const drag = this.#drag!;
    const { key, handle, shift, start } = drag;
    if (!drag.preview && Math.hypot(spot.pixel[0] - start.pixel[0], spot.pixel[1] - start.pixel[1]) < DRAG_TOLERANCE)
      return;
    const to = this.#placer.positionAt(handle ? spot : { ...spot, isFree: true }, shift, key);
    drag.preview = handle
      ? placeHandle(this.#geometryOf(key), handle, to)
      : slide(this.#geometryOf(key), drag.from, to);
    this.#grip = { key, handle };
    this.#showShape(key, drag.preview);
    this.#showHandles(drag.preview);
  }

  /** Ends a drag, and says whether it moved anything. */
  release(): boolean {
    const drag = this.#drag!;
    this.#drag = undefined;
    this.#placer.hideMark();
    if (drag.preview) this.#commit(drag, drag.preview);
    return drag.preview !== undefined;
  }

  /** Steps back by one: out of a drag, from a vertex to its shape, or from the shape to nothing. */
  escape(): void {
    this.select(this.#drag || this.#grip?.handle ? this.#grip?.key : undefined);
  }

  /** Chooses the next vertex, or the one before. */
  stepVertex(step: 1 | -1): void {
    if (!this.#grip) return;
    const { key, handle } = this.#grip;
    const vertices = verticesOf(this.#geometryOf(key));
    const now = vertices.findIndex(({ part, index }) => part === handle?.part && index === handle.index);
    this.select(key, vertices.at((handle ? now + step : Math.min(0, step)) % vertices.length));
  }

  /** Moves the vertex or the shape by pixels. A vertex that is not moved snaps instead. */
  nudge([right, down]: Vec2, reach = 0): void {
    if (!this.#grip) return;
    const { key, handle } = this.#grip;
    const geometry = this.#geometryOf(key);
    const { position } = this.#chosen(geometry) ?? verticesOf(geometry)[0];
    const shift = turnsBetween(position[0], this.#view.projection.center()[0]);
    const [x, y] = this.#placer.pixelOf(position, shift);
    const to = this.#placer.positionAt({ pixel: [x + right, y + down], reach, isFree: reach === 0 }, shift, key);
    this.#drawing.reshape(key, handle ? placeHandle(geometry, handle, to) : slide(geometry, position, to), this.#grip);
    this.#showHandles();
  }

  /** Adds a vertex in the middle of the edge that follows the chosen one. */
  insertVertex(): void {
    if (!this.#grip?.handle) return;
    const { key, handle } = this.#grip;
    const geometry = this.#geometryOf(key);
    const middle = middlesOf(geometry).find(({ part, index }) => part === handle.part && index === handle.index + 1);
    if (middle) this.#commit({ key, handle: middle }, placeHandle(geometry, middle, middle.position));
  }

  /** Removes the vertex, or the shape where none is chosen or it cannot do without. */
  remove(): void {
    if (!this.#grip) return;
    const { key, handle } = this.#grip;
    const rest = handle && removeVertex(this.#geometryOf(key), handle);
    if (rest) this.#drawing.reshape(key, rest);
    else this.#drawing.remove([key]);
    this.select(key);
  }

  #geometryOf(key: number): Geometry {
    return this.#drawing.get(key)!.geometry;
  }

  #chosen(geometry: Geometry): Handle | undefined {
    const handle = this.#grip?.handle;
    return handle && verticesOf(geometry).find(({ part, index }) => part === handle.part && index === handle.index);
  }

  #commit({ key, handle }: Grip, geometry: Geometry): void {
    this.#drawing.reshape(key, geometry);
    this.select(key, handle && { ...handle, isMiddle: false });
  }

  #endDrag(): void {
    const { key } = this.#drag!;
    this.#drag = undefined;
    this.#placer.hideMark();
    if (this.#drawing.get(key)) this.#showShape(key, this.#geometryOf(key));
  }

  #showShape(id: number, geometry: Geometry): void {
    this.#view.overlay.updateFeatures(DRAWING, { put: [drawnFeature(id, geometry)] });
  }

  #showHandles(geometry = this.#grip && this.#geometryOf(this.#grip.key)): void {
    const points = (handles: (Handle | undefined)[] = []): Geometry | undefined =>
      handles[0] && { type: 'MultiPoint', coordinates: handles.map((handle) => handle!.position) };
    // All go first, so that they come back in this order.
    showGeometries(this.#view, HANDLES, { middles: undefined, vertices: undefined, chosen: undefined });
    if (!geometry) return;
    showGeometries(this.#view, HANDLES, {
      middles: points(middlesOf(geometry)),
      vertices: points(verticesOf(geometry)),
      chosen: points([this.#chosen(geometry)]),
    });
  }
}
