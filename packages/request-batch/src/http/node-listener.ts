import { failure } from '../batch-error.js';
import type { BatchHandler } from './handler.js';
import { encodeError, respond } from './wire.js';

/** What is used of Node's `IncomingMessage`. Written out so that a browser's build needs no types of Node's. */
export interface NodeRequest extends AsyncIterable<Uint8Array> {
  method?: string;
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  socket: object;
  readableEnded: boolean;
  destroy(): unknown;
  /** Express: the address before a router shortened it. */
  originalUrl?: string;
  /** Express: what a body parser has read. */
  body?: unknown;
}

/** What is used of Node's `ServerResponse`. */
export interface NodeResponse {
  statusCode: number;
  destroyed: boolean;
  writableEnded: boolean;
  appendHeader(name: string, value: string): unknown;
  end(body: Uint8Array): unknown;
  destroy(): unknown;
  once(event: 'close', listener: () => void): unknown;
}

/** Milliseconds for which the rest of a refused body is read and thrown away. */
const LINGER = 5000;

/** Turns a handler into a listener for `http.createServer`, which is also an Express route. */
export function toNodeListener<Incoming extends NodeRequest = NodeRequest>(
  handler: BatchHandler<Incoming>,
): (incoming: Incoming, outgoing: NodeResponse) => void {
  async function serve(incoming: Incoming, outgoing: NodeResponse): Promise<void> {
    const departure = new AbortController();
    if (outgoing.destroyed) departure.abort();
    outgoing.once('close', () => {
      if (!outgoing.writableEnded) departure.abort();
    });

    const chunks = incoming[Symbol.asyncIterator]();
    const request = toRequest(incoming, chunks, departure.signal);
    const response = request
      ? await handler(request, incoming)
      : respond(encodeError(failure('BAD_REQUEST', "the request's method, address or body is not valid")), 400);

    const body = new Uint8Array(await response.arrayBuffer());
    outgoing.statusCode = response.status;
    for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
    outgoing.end(body);
    if (!incoming.readableEnded) await discard(incoming, chunks);
  }

  return (incoming, outgoing) => {
    serve(incoming, outgoing).catch((error: unknown) => {
      console.error(error);
      outgoing.destroy();
    });
  };
}

/** Undefined for what Node accepts and `Request` does not, such as TRACE or a malformed host. */
function toRequest(incoming: NodeRequest, chunks: AsyncIterator<Uint8Array>, signal: AbortSignal): Request | undefined {
  try {
    const { method = 'GET' } = incoming;
    const headers = new Headers();
    for (const [name, values = []] of Object.entries(incoming.headers)) {
      for (const value of [values].flat()) headers.append(name, value);
    }
    const origin = `${'encrypted' in incoming.socket ? 'https' : 'http'}://${headers.get('host') ?? 'localhost'}`;
    const url = new URL(incoming.originalUrl ?? incoming.url ?? '/', origin);
    const body = method === 'GET' || method === 'HEAD' ? undefined : bodyOf(incoming, chunks);
    return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit);
  } catch {
    return undefined;
  }
}

function bodyOf({ readableEnded, body }: NodeRequest, chunks: AsyncIterator<Uint8Array>): BodyInit {
  if (readableEnded) {
    return typeof body === 'string' || body instanceof Uint8Array ? (body as BodyInit) : JSON.stringify(body);
  }
  // Cancelling this stream leaves the socket open, since the refusal has yet to be sent on it.
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** Closing on a client that is still sending would reset the connection before it had read the answer. */
async function discard(incoming: NodeRequest, chunks: AsyncIterator<Uint8Array>): Promise<void> {
  const timer = setTimeout(() => incoming.destroy(), LINGER).unref();
  try {
    while (!(await chunks.next()).done);
  } catch {
    // The client hung up, which ends the body just as well.
  } finally {
    clearTimeout(timer);
  }
}
