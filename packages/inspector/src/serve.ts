#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { InspectorError } from './inspector-error.js';
import { startServer } from './server/start-server.js';

const DEFAULT_PORT = 8080;

function readPort(text = ''): number {
  if (text.trim() === '') return DEFAULT_PORT;
  if (/^\d+$/.test(text.trim()) && Number(text) <= 65535) return Number(text);
  throw new InspectorError('BAD_PORT', `PORT must be a number from 0 to 65535, not "${text}".`);
}

try {
  const { port } = await startServer({
    port: readPort(process.env.PORT),
    pageFolder: fileURLToPath(new URL('page', import.meta.url)),
    // Each build empties dist/, so the cache lies elsewhere.
    cacheFolder: fileURLToPath(new URL('../node_modules/.cache/sprites', import.meta.url)),
  });
  console.log(`http://localhost:${port}/`);
} catch (error) {
  if (!(error instanceof InspectorError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
