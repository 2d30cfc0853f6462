import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createBatchHandler, toNodeListener } from '@tilewright/request-batch';
import { InspectorError } from '../inspector-error.js';
import { ACTIONS } from './actions.js';
import { FONT_FOLDERS } from './fonts.js';
import { TILE_FOLDER } from './places.js';
import { sendFile, sendText } from './send-file.js';
import { spriteMaker } from './styles.js';

export interface ServerOptions {
  /** With 0, the system picks a free one. */
  port: number;
  /** Holds the built page. */
  pageFolder: string;
  /** Where sprites are kept between runs. */
  cacheFolder: string;
}

export interface RunningServer {
  port: number;
  close(): Promise<void>;
}

function createListener({ pageFolder, cacheFolder }: ServerOptions): RequestListener {
  const answerBatch = toNodeListener(createBatchHandler({ actions: ACTIONS }));
  const makeSprite = spriteMaker(cacheFolder);
  const folders = Object.entries({
    '/tiles/': TILE_FOLDER,
    '/sprites/': cacheFolder,
    ...FONT_FOLDERS,
    '/': pageFolder,
  });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // No file's name needs escaping, so the path is not decoded.
    const [path] = (request.url ?? '').split('?');
    if (path === '/batch') return answerBatch(request, response);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return sendText(response.setHeader('allow', 'GET, HEAD'), 405, 'Method not allowed');
    const [prefix, folder] = folders.find(([start]) => path.startsWith(start)) ?? ['', pageFolder];
    const file = path.slice(prefix.length) || 'index.html';
    if (prefix === '/sprites/') await makeSprite(file);
    return sendFile(request, response, folder, file);
  }

  return (request, response) =>
    answer(request, response).catch((error: Error) => {
      console.error(`${request.url}: ${error.message}`);
      sendText(response, 500, 'The server failed');
    });
}

/** Serves the inspector on loopback. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const server = createServer(createListener(options));
  await once(server.listen(options.port, '127.0.0.1'), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const fault = cause.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${cause.code})`;
    const message = `Port ${options.port} ${fault}. Set PORT to another, or to 0 for any free one.`;
    throw new InspectorError('CANNOT_LISTEN', message, { cause });
  });
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
