// What the server offers, and the page shows.

export type Bounds = [southWest: [number, number], northEast: [number, number]];

/** An area for which the server has tiles, all of one zoom level. */
export interface Place {
  id: string;
  name: string;
  zoom: number;
  bounds: Bounds;
  center: [number, number];
}

export interface Catalog {
  places: Place[];
  styles: { id: string; name: string }[];
  /** The ids that were asked for, or the defaults where those are unknown. */
  chosen: { place: string; style: string };
}
