import { latitudeAt, longitudeAt } from '@tilewright/projection';
import type { Position } from 'geojson';
import { HALF_EQUATOR } from '../../network/template.js';
import { TileError } from '../../tile-error.js';

/** Turns a position into degrees. */
export type Unproject = (position: Position) => Position;

interface OldCrs {
  type?: string;
  properties?: { name?: string; code?: string | number; href?: string };
}

const WGS_84 = /CRS:?84h?$|^WGS.?84$|EPSG(?:.*\D)?(4326|4979)(\/\w*)*$/i;
const WEB_MERCATOR = /(?:EPSG|ESRI|OSGEO)(?:.*\D)?(3857|3785|900913|102100|102113)(\/\w*)*$/i;

const fromWebMercator: Unproject = ([x, y, ...rest]) => [
  longitudeAt(0.5 + x / (2 * HALF_EQUATOR)),
  latitudeAt(0.5 - y / (2 * HALF_EQUATOR)),
  ...rest,
];

/** Reads the `crs` member of GeoJSON 2008. An object without one takes its parent's. Undefined stands for degrees. */
export function unprojectionOf(object: { crs?: unknown }, inherited?: Unproject): Unproject | undefined {
  if (object.crs == null) return inherited;
  const { type, properties } = object.crs as OldCrs;
  const { name, code, href } = properties ?? {};
  const stated = typeof object.crs === 'string' ? object.crs : (name ?? href ?? (code && `${type}:${code}`));
  if (WEB_MERCATOR.test(`${stated}`)) return fromWebMercator;
  if (WGS_84.test(`${stated}`)) return undefined;
  const system = stated ?? JSON.stringify(object.crs);
  throw new TileError('UNSUPPORTED', `is in the coordinate system ${system}: convert it to WGS 84 (EPSG:4326)`);
}
