import type { CameraTarget } from '@tilewright/map-view/controls';
import type { Projection } from '@tilewright/projection';

/** What the address bar keeps, as in `#map=13/41.895/-87.655/30/45&place=chicago&style=bright`. */
export interface Address {
  camera?: CameraTarget;
  place?: string;
  /** The id of one of the server's styles, or a style's own address. */
  style?: string;
}

/** From zoom, latitude, longitude, bearing and pitch, of which the last two may be left out. Undefined if they make no sense. */
export function toCamera(numbers: readonly (number | undefined)[]): CameraTarget | undefined {
  const [zoom = NaN, latitude = NaN, longitude = NaN, bearing = 0, pitch = 0] = numbers;
  if (![zoom, latitude, longitude, bearing, pitch].every(Number.isFinite) || Math.abs(latitude) > 90) return undefined;
  return { center: [longitude % 360, latitude], zoom, bearing, pitch: Math.max(0, Math.min(90, pitch)) };
}

/** What cannot be understood is left out. */
export function parseAddress(hash: string): Address {
  const members = new URLSearchParams(hash.replace(/^#/, ''));
  return {
    camera: toCamera((members.get('map') ?? '').split('/').map(parseFloat)),
    place: members.get('place') ?? undefined,
    style: members.get('style') ?? undefined,
  };
}

export function formatAddress(projection: Projection, choices: Omit<Address, 'camera'>): string {
  const { zoom, bearing, pitch, worldSize } = projection.camera();
  const [longitude, latitude] = projection.center();
  // Enough digits for a pixel.
  const digits = Math.max(0, Math.ceil(Math.log10(worldSize / 360)));
  const rounded = [
    [zoom, 2],
    [latitude, digits],
    [longitude - 360 * Math.round(longitude / 360), digits],
    [bearing, 1],
    [pitch, 1],
  ].map(([value, decimals]) => Number(value.toFixed(decimals)));
  while (rounded.length > 3 && rounded.at(-1) === 0) rounded.pop();
  const members = Object.entries(choices).map(([name, value]) =>
    value ? `&${name}=${encodeURIComponent(value)}` : '',
  );
  return `#map=${rounded.join('/')}${members.join('')}`;
}
