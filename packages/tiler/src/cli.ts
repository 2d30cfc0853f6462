#!/usr/bin/env node
import { pipeline } from 'node:stream/promises';
import { ProjectionError } from '@tilewright/projection';
import { asGeoJSON, asLines, inChunks } from './command/output.js';
import { parseRequest, tilesFor, USAGE } from './command/request.js';
import { TilerError } from './tiler-error.js';

try {
  const request = parseRequest(process.argv.slice(2));
  const format = request.geojson ? asGeoJSON : asLines;
  await pipeline(inChunks(request.help ? [USAGE] : format(tilesFor(request))), process.stdout);
} catch (error) {
  // A reader such as `head` closes the pipe once it has enough, and that is no failure.
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') {
    const isMisuse = error instanceof TilerError || error instanceof ProjectionError;
    console.error(`tilewright-tiles: ${(error as Error).message}${isMisuse ? '\nSee tilewright-tiles --help.' : ''}`);
    process.exitCode = isMisuse ? 2 : 1;
  }
}
