import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder to serve, or a handler that is given the rest of the path. */
export type Route = string | ((request: IncomingMessage, response: ServerResponse, rest: string) => unknown);

export interface TestServer {
  origin: string;
  /** The address of every request so far, without the origin. */
  requests: string[];
  close(): Promise<void>;
}

const BLANK_PAGE = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin:0">';
const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

/** Where a development dependency of the workspace's root is installed. */
export function packageFolder(name: string): string {
  return fileURLToPath(new URL(`../../../node_modules/${name}`, import.meta.url));
}

async function sendFile(folder: string, path: string, response: ServerResponse): Promise<void> {
  const file = join(folder, path);
  const body = file.startsWith(join(folder, sep)) ? await readFile(file).catch(() => undefined) : undefined;
  response
    .writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
    .end(body);
}

/** Serves routes on loopback, by the first prefix that matches. `/` is a blank page unless a route takes it. */
export async function serve(routes: Record<string, Route> = {}): Promise<TestServer> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? '');
    const path = decodeURIComponent(new URL(request.url ?? '', 'http://localhost').pathname);
    const [prefix = '', route] = Object.entries(routes).find(([start]) => path.startsWith(start)) ?? [];
    if (typeof route === 'function') route(request, response, path.slice(prefix.length));
    else if (route) void sendFile(route, path.slice(prefix.length), response);
    else if (path === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(BLANK_PAGE);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
