import type { MapView } from '@tilewright/map-view';
import type { Geometry, Position } from 'geojson';
import { HANDLES, SKETCH, showGeometries } from '../overlay-layers.js';
import type { Spot } from '../spot.js';
import { turnsBetween, type Placer } from './placer.js';

export type ShapeType = 'Point' | 'LineString' | 'Polygon';

const FEWEST_VERTICES = { Point: 1, LineString: 2, Polygon: 3 };

function geometryOf(type: ShapeType, vertices: Position[]): Geometry {
  if (type === 'Point') return { type, coordinates: vertices[0] };
  if (type === 'Polygon' && vertices.length > 2) return { type, coordinates: [[...vertices, vertices[0]]] };
  return { type: 'LineString', coordinates: [...vertices] };
}

/** A shape that is being drawn, vertex by vertex. */
export class Sketch {
  readonly type: ShapeType;
  readonly #view: MapView;
  readonly #placer: Placer;
  readonly #vertices: Position[] = [];
  #undone: Position[] = [];
  /** Degrees from the real world to the copy in which it was begun. */
  #shift = 0;

  constructor(type: ShapeType, view: MapView, placer: Placer) {
    this.type = type;
    this.#view = view;
    this.#placer = placer;
  }

  get canUndo(): boolean {
    return this.#vertices.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** The shape so far, once it has enough vertices. */
  get geometry(): Geometry | undefined {
    return this.#vertices.length < FEWEST_VERTICES[this.type] ? undefined : geometryOf(this.type, this.#vertices);
  }

  /** Shows where the next vertex would go. */
  hover(spot: Spot): void {
    const next = this.#positionAt(spot);
    if (this.canUndo) this.#show([...this.#vertices, next]);
  }

  /** Adds a vertex, and says whether the shape is done: a point at once, and others by a click on an end. */
  click(spot: Spot): boolean {
    const vertices = this.#vertices;
    const next = this.#positionAt(spot);
    const ends = [...vertices.slice(-1), ...vertices.slice(0, this.type === 'Polygon' ? 1 : 0)];
    if (ends.some((end) => `${end}` === `${next}` || this.#placer.gap(spot, end, this.#shift) <= spot.reach))
      return this.geometry !== undefined;
    vertices.push(next);
    this.#undone = [];
    if (this.type !== 'Point') this.#show(vertices);
    return this.type === 'Point';
  }

  undo(): void {
    this.#undone.push(...this.#vertices.splice(-1));
    this.#show(this.#vertices);
  }

  redo(): void {
    this.#vertices.push(...this.#undone.splice(-1));
    this.#show(this.#vertices);
  }

  /** Takes it off the map. */
  discard(): void {
    this.#vertices.length = 0;
    this.#show([]);
    this.#placer.hideMark();
  }

  #positionAt(spot: Spot): Position {
    if (!this.canUndo) this.#shift = turnsBetween(0, this.#placer.longitudeAt(spot));
    return this.#placer.positionAt(spot, this.#shift);
  }

  #show(outline: Position[]): void {
    const vertices: Geometry = { type: 'MultiPoint', coordinates: this.#vertices };
    showGeometries(this.#view, SKETCH, { outline: outline.length > 1 ? geometryOf(this.type, outline) : undefined });
    showGeometries(this.#view, HANDLES, { vertices: this.canUndo ? vertices : undefined });
  }
}
