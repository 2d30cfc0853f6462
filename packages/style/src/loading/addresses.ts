import type { LoadOptions } from '../documents.js';
import { isString, show } from '../json.js';
import { redact } from '../redact.js';
import { StyleError } from '../style-error.js';

const MAPBOX_API = 'https://api.mapbox.com';

/** Adds to an address's path, ahead of its query string. */
export function extendPath(address: string, suffix: string): string {
  return address.replace(/(?=[?#])|$/, suffix);
}

/** Whether `fetch` can serve an address. Any other scheme belongs to a protocol that the tile loader knows. */
export function isFetchable(address: string): boolean {
  return !/^(?!(https?|data|blob|file):)[a-z][\w+.-]*:/i.test(address);
}

function mapboxAddress(address: string, token?: string): string {
  if (!token) throw new StyleError('missing-token', `${redact(address)} needs a Mapbox access token: pass mapboxToken`);
  const [, path, query] = /^mapbox:\/\/([^?]*)\??(.*)/s.exec(address)!;
  const [, kind, rest] = /^(styles|sprites|fonts|tiles)\/(.*)/s.exec(path) ?? [];
  const paths: Record<string, string> = {
    styles: `styles/v1/${rest}`,
    sprites: `styles/v1/${rest}/sprite`,
    fonts: `fonts/v1/${rest}`,
    tiles: `v4/${rest}`,
  };
  // Without `secure`, a TileJSON lists its tiles over plain HTTP.
  const parameters = [query, kind ? '' : 'secure', `access_token=${encodeURIComponent(token)}`];
  return `${MAPBOX_API}/${paths[kind] ?? `v4/${path}.json`}?${parameters.filter(Boolean).join('&')}`;
}

/** Makes an address or a template absolute. With nothing to resolve against, a relative one stays as it is. */
export function resolveAddress(address: unknown, { baseUrl, mapboxToken }: LoadOptions): string {
  if (!isString(address)) throw new StyleError('invalid-address', `needs an address, found ${show(address)}`);
  if (address.startsWith('mapbox://')) return mapboxAddress(address, mapboxToken);
  const [, protocol = '', rest] = /^(pmtiles:\/\/(?=\.{0,2}\/))?(.*)/s.exec(address)!;
  if (/^[a-z][\w+.-]*:/i.test(rest)) return address;
  try {
    const page = globalThis.location?.href;
    const { href } = new URL(rest, baseUrl ? new URL(baseUrl, page) : page);
    return protocol + href.replace(/%7B([\w-]+)%7D/g, '{$1}');
  } catch {
    return address;
  }
}
