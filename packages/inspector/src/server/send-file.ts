import { readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';

const TYPES: Partial<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mvt': 'application/vnd.mapbox-vector-tile',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/** Only a style that the user names leads to other hosts, and what they send is never run. */
const POLICY = "default-src 'self'; connect-src * data: blob:; base-uri 'none'; form-action 'none'";

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** Sends a file of a known type from within a folder. */
export async function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  folder: string,
  path: string,
): Promise<void> {
  const file = join(folder, path);
  const type = TYPES[extname(file)];
  const stats = file.startsWith(join(folder, sep)) ? await stat(file).catch(() => undefined) : undefined;
  if (!type || !stats?.isFile()) return sendText(response, 404, 'Not found');
  const etag = `"${stats.size}-${stats.mtimeMs}"`;
  const isFresh = request.headers['if-none-match'] === etag;
  const body = isFresh ? undefined : await readFile(file);
  response.writeHead(isFresh ? 304 : 200, {
    etag,
    'content-type': type,
    'content-length': stats.size,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}
