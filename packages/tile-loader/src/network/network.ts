import { LIMITS, tooLarge } from '../limits.js';
import { collect, type Bytes } from '../packing/collector.js';
import { abortable, onAbort, until, type Job } from '../scheduling/job.js';
import { Waitlist } from '../scheduling/waitlist.js';
import { TileError, blame, messageOf } from '../tile-error.js';
import { expiryOf, retryAfterOf } from './headers.js';

/** `'file'` is a glyph range or a font, and `'document'` whatever is asked for through `WorkerPool.fetch`. */
export type ResourceKind = 'tile' | 'geojson' | 'image' | 'file' | 'document';

export interface RequestChanges extends Pick<RequestInit, 'headers' | 'credentials' | 'cache' | 'referrerPolicy'> {
  url?: string;
}

type Awaitable<Value> = Value | Promise<Value>;

/** Answers for addresses of its own scheme. `undefined` stands for a 404. */
export type Protocol = (
  url: string,
  init: RequestInit,
) => Awaitable<Response | BufferSource | Blob | string | undefined>;

export interface NetworkOptions {
  /** Called before every try of every request. */
  transformRequest?: (url: string, kind: ResourceKind) => Awaitable<RequestChanges | undefined | void>;
  /** By scheme, without the colon. */
  protocols?: Record<string, Protocol>;
  /** How often a fault that may pass is tried again. The default is 5. */
  retries?: number;
  /** Milliseconds before the first retry, which double for each further one. The default is 200. */
  retryDelay?: number;
  /** Milliseconds of silence that end a first try. Later tries wait up to three times that. The default is 10,000. */
  timeout?: number;
}

export interface DownloadOptions {
  kind: ResourceKind;
  headers?: Record<string, string>;
  limit?: number;
}

export interface Download {
  /** What to call it in errors. */
  name: string;
  bytes: Bytes;
  /** When it goes stale, in milliseconds since 1970. */
  expires?: number;
}

export type HttpDownload = Download & Pick<Response, 'status' | 'headers'>;

const MAX_DOWNLOADS = 24;
/** A server that asks for a longer wait is taken to be down. */
const MAX_RETRY_AFTER = 60_000;

/** An address as errors may show it: short, and without keys. */
function nameOf(url: string): string {
  return url.replace(/([?&][\w-]*(?:token|key)=)[^&]+/gi, '$1…').replace(/^(data:.{40}).+/s, '$1…');
}

function refusal({ status, headers }: Response): TileError {
  const mayPass = status >= 500 || status === 429 || status === 408;
  const code = status === 404 || status === 410 ? 'NOT_FOUND' : 'HTTP';
  const retryAfter = mayPass ? retryAfterOf(headers) : undefined;
  return new TileError(code, `was answered with HTTP ${status}`, { status, retryAfter });
}

/** All of a map's downloads: the most urgent first, bounded in size and silence, and tried again when they fail. */
export class Network {
  readonly #options: NetworkOptions;
  readonly #waitlist = new Waitlist(() => this.#running < MAX_DOWNLOADS);
  #running = 0;

  constructor(options: NetworkOptions) {
    this.#options = options;
  }

  /** `fetch`, through the app's hook and protocols. */
  async fetch(address: string, init: RequestInit, kind: ResourceKind): Promise<Response> {
    const { transformRequest, protocols = {} } = this.#options;
    const { url = address, ...changes } = (await transformRequest?.(address, kind)) ?? {};
    const headers = new Headers(init.headers);
    new Headers(changes.headers).forEach((value, name) => headers.set(name, value));
    const request = { ...init, ...changes, headers };

    const [scheme] = url.split(':', 1);
    if (Object.hasOwn(protocols, scheme)) {
      const answer = await protocols[scheme](url, request);
      return answer instanceof Response ? answer : new Response(answer, { status: answer === undefined ? 404 : 200 });
    }
    const { protocol } = new URL(url, globalThis.location?.href);
    return fetch(url, request).catch((error: Error) => {
      init.signal?.throwIfAborted();
      throw /^https?:/.test(protocol)
        ? new TileError('NETWORK', `could not be reached: ${messageOf(error.cause ?? error)}`, { cause: error })
        : new TileError('UNSUPPORTED', `could not be fetched: is there a protocol for "${protocol}"?`, {
            cause: error,
          });
    });
  }

  /** `fetch` for a style, a TileJSON or a sprite, tried again while the server's answer says that it may pass. */
  fetchDocument(url: string, init: RequestInit): Promise<Response> {
    const signal = init.signal ?? new AbortController().signal;
    return this.retry({ signal }, async ({ attempt = 0 }) => {
      const silence = new AbortController();
      const timer = this.#abortLater(silence, attempt);
      const request = this.fetch(url, { ...init, signal: AbortSignal.any([signal, silence.signal]) }, 'document');
      const response = await request.finally(() => clearTimeout(timer));
      const fault = response.ok ? undefined : refusal(response);
      if (fault?.retryAfter === undefined) return response;
      void response.body?.cancel();
      throw fault;
    });
  }

  /** One try. */
  download(url: string, options: DownloadOptions, job: Job): Promise<HttpDownload> {
    return this.#waitlist.run(job, async () => {
      this.#running++;
      try {
        return await this.#receive(url, options, job);
      } catch (error) {
        throw blame(nameOf(url), error);
      } finally {
        this.#running--;
      }
    });
  }

  /** Repeats work, with back-off, while it fails in a way that may pass. */
  async retry<Value>(job: Job, work: (job: Job) => Promise<Value>): Promise<Value> {
    const { retries = 5, retryDelay = 200 } = this.#options;
    for (let attempt = 0; ; attempt++) {
      try {
        return await work({ ...job, attempt });
      } catch (error) {
        if (!(error instanceof TileError) || error.retryAfter === undefined) throw error;
        if (attempt >= retries || error.retryAfter > MAX_RETRY_AFTER) {
          // A copy, since other requests may share the error and have tries left.
          throw Object.assign(new TileError(error.code, error.message, error), { retryAfter: undefined });
        }
        const delay = Math.max(error.retryAfter, retryDelay * 2 ** attempt * (0.75 + Math.random() / 2));
        await abortable(job.signal, (resolve) => {
          const timer = setTimeout(resolve, delay);
          return () => clearTimeout(timer);
        });
      }
    }
  }

  #abortLater(controller: AbortController, attempt: number): ReturnType<typeof setTimeout> {
    const patience = (this.#options.timeout ?? 10_000) * Math.min(attempt + 1, 3);
    return setTimeout(() => controller.abort(new TileError('TIMEOUT', `was silent for ${patience} ms`)), patience);
  }

  async #receive(url: string, options: DownloadOptions, { signal, attempt = 0 }: Job): Promise<HttpDownload> {
    const { kind, limit = LIMITS.downloadBytes } = options;
    const controller = new AbortController();
    let timer = this.#abortLater(controller, attempt);
    const onChunk = (): void => {
      clearTimeout(timer);
      timer = this.#abortLater(controller, attempt);
    };

    const receive = async (): Promise<HttpDownload> => {
      // The HTTP cache may hold the very body that was cut short.
      const init = {
        headers: options.headers,
        signal: controller.signal,
        cache: attempt ? 'reload' : 'default',
      } as const;
      const response = await this.fetch(url, init, kind);
      const { status, headers, body } = response;
      if (!response.ok) throw refusal(response);
      if (Number(headers.get('content-length')) > limit) throw tooLarge(limit, 'bytes');
      const bytes = !body
        ? new Uint8Array(0)
        : await collect(body, limit, onChunk).catch((cause) => {
            throw cause instanceof TileError ? cause : new TileError('NETWORK', 'broke off before its end', { cause });
          });
      return { name: nameOf(url), bytes, expires: expiryOf(headers), status, headers };
    };

    const stopListening = onAbort(signal, () => controller.abort(signal.reason));
    try {
      return await until(controller.signal, receive());
    } catch (error) {
      controller.abort();
      throw error;
    } finally {
      clearTimeout(timer);
      stopListening();
    }
  }
}
