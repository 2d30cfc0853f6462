import { refuse, requireNumber, requirePoint, requirePosition, requireScale } from './arguments.js';
import { clamp, latitudeAt, longitudeAt, mercatorX, mercatorY, RADIANS, WORLD_SIZE } from './mercator.js';
import type { Point, Vec2 } from './types.js';

const TILE_SIZE = WORLD_SIZE;
const MAX_ZOOM = 32;

/** A tile's own edge comes back from degrees within this share of the world, and still belongs to that tile. */
const EDGE_ERROR = 4e-15;

type NumberList = { [index: number]: number };

/**
 * Conversions between degrees, pixels and tiles of 512 pixels, with no view.
 *
 * The world's size is given as a `zoomLevel`, as a `scale` (2^zoomLevel) or as a `mapSize` (512 × scale pixels).
 * Positions are `[longitude, latitude]`, and pixels count from the world's north-west corner.
 */
export class MercatorProjection {
  /** At the equator, in metres. */
  static readonly EARTH_CIRCUMFERENCE = 40075016.686;
  static readonly LATITUDE_MAX = 85.05112877980659;
  static readonly LATITUDE_MIN = -85.05112877980659;
  static readonly LONGITUDE_MAX = 180;
  static readonly LONGITUDE_MIN = -180;
  static readonly TILE_SIZE = 512;

  // The world's size

  static zoomLevelToScale(zoomLevel: number): number {
    return 2 ** requireNumber('zoomLevel', zoomLevel, 0, MAX_ZOOM);
  }

  static scaleToZoomLevel(scale: number): number {
    return Math.log2(requireScale('scale', scale));
  }

  static getMapSize(zoomLevel: number): number {
    return TILE_SIZE * Mercator.zoomLevelToScale(zoomLevel);
  }

  /** In whole pixels. The conversions that take a scale do not round it. */
  static getMapSizeWithScale(scale: number): number {
    return Math.floor(sizeAt(scale));
  }

  // Degrees, and the world as a square from 0 to 1

  static limitLatitude(latitude: number): number {
    return clamp(requireNumber('latitude', latitude), Mercator.LATITUDE_MIN, Mercator.LATITUDE_MAX);
  }

  static limitLongitude(longitude: number): number {
    return clamp(requireNumber('longitude', longitude), -180, 180);
  }

  /** The same meridian, from -180 to 180. */
  static wrapLongitude(longitude: number): number {
    const turn = requireNumber('longitude', longitude) % 360;
    return Math.abs(turn) > 180 ? turn - 360 * Math.sign(turn) : turn;
  }

  static longitudeToX(longitude: number): number {
    return mercatorX(requireNumber('longitude', longitude));
  }

  /** Latitudes beyond the map's edge give 0 or 1. */
  static latitudeToY(latitude: number): number {
    return clamp(mercatorY(requireNumber('latitude', latitude)), 0, 1);
  }

  static toLongitude(x: number): number {
    return longitudeAt(requireNumber('x', x));
  }

  static toLatitude(y: number): number {
    return latitudeAt(requireNumber('y', y));
  }

  /** Writes x and y to `out`, at `2 × pos` and the index after it. Note the order of the bare numbers. */
  static project(position: Point): Vec2;
  static project<Out extends NumberList>(position: Point, out: Out, pos?: number): Out;
  static project<Out extends NumberList>(latitude: number, longitude: number, out: Out, pos?: number): Out;
  static project(first: Point | number, ...rest: unknown[]): NumberList {
    const position = typeof first === 'number' ? [rest.shift() as number, first] : first;
    const [longitude, latitude] = requirePosition('position', position);
    const out = (rest[0] ?? [0, 0]) as NumberList;
    const index = 2 * requireNumber('pos', rest[1] ?? 0, 0);
    out[index] = Mercator.longitudeToX(longitude);
    out[index + 1] = Mercator.latitudeToY(latitude);
    return out;
  }

  // Degrees to pixels

  static longitudeToPixelX(longitude: number, zoomLevel: number): number {
    return Mercator.longitudeToX(longitude) * Mercator.getMapSize(zoomLevel);
  }

  static longitudeToPixelXWithScale(longitude: number, scale: number): number {
    return Mercator.longitudeToX(longitude) * sizeAt(scale);
  }

  static longitudeToPixelXWithMapSize(longitude: number, mapSize: number): number {
    return Mercator.longitudeToX(longitude) * requireScale('mapSize', mapSize);
  }

  static latitudeToPixelY(latitude: number, zoomLevel: number): number {
    return Mercator.latitudeToY(latitude) * Mercator.getMapSize(zoomLevel);
  }

  static latitudeToPixelYWithScale(latitude: number, scale: number): number {
    return Mercator.latitudeToY(latitude) * sizeAt(scale);
  }

  static latitudeToPixelYWithMapSize(latitude: number, mapSize: number): number {
    return Mercator.latitudeToY(latitude) * requireScale('mapSize', mapSize);
  }

  static getPixel(position: Point, mapSize: number): Vec2 {
    const [x, y] = Mercator.project(position);
    const size = requireScale('mapSize', mapSize);
    return [x * size, y * size];
  }

  static getPixelWithScale(position: Point, scale: number): Vec2 {
    return Mercator.getPixel(position, sizeAt(scale));
  }

  static getPixelAbsolute(position: Point, mapSize: number): Vec2 {
    return Mercator.getPixel(position, mapSize);
  }

  static getPixelRelative(position: Point, mapSize: number, origin: Point): Vec2;
  static getPixelRelative(position: Point, mapSize: number, x: number, y: number): Vec2;
  static getPixelRelative(position: Point, mapSize: number, origin: Point | number, y?: number): Vec2 {
    const [left, top] = requirePoint('origin', typeof origin === 'number' ? [origin, y!] : origin);
    const pixel = Mercator.getPixel(position, mapSize);
    return [pixel[0] - left, pixel[1] - top];
  }

  /** From the north-west corner of the tile `[x, y, z]`. */
  static getPixelRelativeToTile(position: Point, tile: Point): Vec2 {
    const origin = requirePoint('tile', tile).map(Mercator.tileToPixel);
    return Mercator.getPixelRelative(position, Mercator.getMapSize(tile[2]), origin);
  }

  // Pixels to degrees. A pixel outside the world is refused.

  static pixelXToLongitude(pixelX: number, mapSize: number): number {
    return longitudeAt(requireNumber('pixelX', pixelX, 0, requireScale('mapSize', mapSize)) / mapSize);
  }

  static pixelXToLongitudeWithScale(pixelX: number, scale: number): number {
    return Mercator.pixelXToLongitude(pixelX, sizeAt(scale));
  }

  static pixelYToLatitude(pixelY: number, mapSize: number): number {
    return latitudeAt(requireNumber('pixelY', pixelY, 0, requireScale('mapSize', mapSize)) / mapSize);
  }

  static pixelYToLatitudeWithScale(pixelY: number, scale: number): number {
    return Mercator.pixelYToLatitude(pixelY, sizeAt(scale));
  }

  static fromPixels(pixelX: number, pixelY: number, mapSize: number): Vec2 {
    return [Mercator.pixelXToLongitude(pixelX, mapSize), Mercator.pixelYToLatitude(pixelY, mapSize)];
  }

  static fromPixelsWithScale(pixelX: number, pixelY: number, scale: number): Vec2 {
    return Mercator.fromPixels(pixelX, pixelY, sizeAt(scale));
  }

  // To tiles. What lies outside the world gives the nearest tile.

  static pixelXToTileX(pixelX: number, zoomLevel: number): number {
    return Mercator.pixelXToTileXWithScale(pixelX, Mercator.zoomLevelToScale(zoomLevel));
  }

  static pixelXToTileXWithScale(pixelX: number, scale: number): number {
    return tileAt(requireNumber('pixelX', pixelX), scale);
  }

  static pixelYToTileY(pixelY: number, zoomLevel: number): number {
    return Mercator.pixelYToTileYWithScale(pixelY, Mercator.zoomLevelToScale(zoomLevel));
  }

  static pixelYToTileYWithScale(pixelY: number, scale: number): number {
    return tileAt(requireNumber('pixelY', pixelY), scale);
  }

  static longitudeToTileX(longitude: number, zoomLevel: number): number {
    return Mercator.longitudeToTileXWithScale(longitude, Mercator.zoomLevelToScale(zoomLevel));
  }

  static longitudeToTileXWithScale(longitude: number, scale: number): number {
    return tileAt((Mercator.longitudeToX(longitude) + EDGE_ERROR) * sizeAt(scale), scale);
  }

  static latitudeToTileY(latitude: number, zoomLevel: number): number {
    return Mercator.latitudeToTileYWithScale(latitude, Mercator.zoomLevelToScale(zoomLevel));
  }

  static latitudeToTileYWithScale(latitude: number, scale: number): number {
    return tileAt((Mercator.latitudeToY(latitude) + EDGE_ERROR) * sizeAt(scale), scale);
  }

  // From a tile's north-west corner

  static tileToPixel(tileNumber: number): number {
    return requireNumber('tileNumber', tileNumber) * TILE_SIZE;
  }

  static tileXToLongitude(tileX: number, zoomLevel: number): number {
    return Mercator.tileXToLongitudeWithScale(tileX, Mercator.zoomLevelToScale(zoomLevel));
  }

  static tileXToLongitudeWithScale(tileX: number, scale: number): number {
    return longitudeAt(requireNumber('tileX', tileX, 0, sizeAt(scale) / TILE_SIZE) / scale);
  }

  static tileYToLatitude(tileY: number, zoomLevel: number): number {
    return Mercator.tileYToLatitudeWithScale(tileY, Mercator.zoomLevelToScale(zoomLevel));
  }

  static tileYToLatitudeWithScale(tileY: number, scale: number): number {
    return latitudeAt(requireNumber('tileY', tileY, 0, sizeAt(scale) / TILE_SIZE) / scale);
  }

  /** TMS counts rows from the south. */
  static tileYToTMS(tileY: number, zoomLevel: number): number {
    const last = Mercator.zoomLevelToScale(zoomLevel) - 1;
    if (last % 1) refuse('zoomLevel', 'a whole number', zoomLevel);
    return last - requireNumber('tileY', tileY, 0, last);
  }

  // Metres

  /** Metres in a pixel. A map position has its `y` from 0 to 1. */
  static groundResolution(position: { y: number; scale: number }): number;
  static groundResolution(latitude: number, mapSize: number): number;
  static groundResolution(place: number | { y: number; scale: number }, mapSize?: number): number {
    if (place && typeof place === 'object') {
      return Mercator.groundResolutionWithScale(Mercator.toLatitude(place.y), place.scale);
    }
    const parallel = Mercator.EARTH_CIRCUMFERENCE * Math.cos(requireNumber('latitude', place, -90, 90) * RADIANS);
    return parallel / requireScale('mapSize', mapSize);
  }

  static groundResolutionWithScale(latitude: number, scale: number): number {
    return Mercator.groundResolution(latitude, sizeAt(scale));
  }

  static metersToPixels(meters: number, latitude: number, mapSize: number): number {
    return requireNumber('meters', meters) / Mercator.groundResolution(latitude, mapSize);
  }

  static metersToPixelsWithScale(meters: number, latitude: number, scale: number): number {
    return Mercator.metersToPixels(meters, latitude, sizeAt(scale));
  }
}

/** The methods name their class, not `this`, so that each works when it is passed around alone. */
const Mercator = MercatorProjection;

function sizeAt(scale: number): number {
  return TILE_SIZE * requireNumber('scale', scale, 1, 2 ** MAX_ZOOM);
}

function tileAt(pixel: number, scale: number): number {
  return clamp(Math.floor(pixel / TILE_SIZE), 0, Math.ceil(sizeAt(scale) / TILE_SIZE) - 1);
}
