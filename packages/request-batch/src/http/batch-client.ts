import { failure } from '../batch-error.js';
import type { Batch, BatchData, BatchResult } from '../language/batch.js';
import { isRecord } from '../values/json.js';
import { decodeError } from './wire.js';

export interface BatchClientOptions {
  /** Sent with every batch. */
  headers?: HeadersInit;
  credentials?: RequestCredentials;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface SendOptions {
  /** Aborting closes the request, which aborts the batch on the server. */
  signal?: AbortSignal;
  /** Added to the client's own, for this batch. */
  headers?: HeadersInit;
}

/** Sends batches to a handler, from a browser or from Node. */
export class BatchClient {
  readonly #url: string;
  readonly #options: BatchClientOptions;

  constructor(url: string | URL, options: BatchClientOptions = {}) {
    if (typeof url !== 'string' && !(url instanceof URL)) {
      throw failure('BAD_OPTIONS', 'url must be a string or a URL');
    }
    this.#url = String(url);
    this.#options = options;
  }

  /** Resolves to the batch context, or rejects with a `BatchError`. `Result` is the caller's word, and is not checked. */
  async send<Result extends object = BatchResult>(
    batch: Batch,
    data?: BatchData | null,
    options: SendOptions = {},
  ): Promise<Result> {
    const { status, ok, text } = await this.#post(encode(batch, data), options);
    const { result, error } = decode(text);
    if (ok && isRecord(result)) return result as Result;
    throw (
      decodeError(error, status) ??
      failure('BAD_RESPONSE', `${this.#url} answered ${status} with no batch result`, '', ok ? {} : { status })
    );
  }

  async #post(body: string, { signal, headers: own }: SendOptions): Promise<Answer> {
    const { fetch: send = fetch, credentials } = this.#options;
    try {
      const headers = new Headers(this.#options.headers);
      new Headers(own).forEach((value, name) => headers.set(name, value));
      headers.set('content-type', 'application/json');
      const response = await send(this.#url, { method: 'POST', headers, body, credentials, signal });
      return { status: response.status, ok: response.ok, text: await response.text() };
    } catch (cause) {
      if (signal?.aborted) throw failure('ABORTED', 'the batch was aborted', '', { cause });
      throw failure('NETWORK_FAILED', `the request to ${this.#url} failed`, '', { cause });
    }
  }
}

interface Answer {
  status: number;
  ok: boolean;
  text: string;
}

function encode(batch: Batch, data: BatchData | null | undefined): string {
  try {
    return JSON.stringify({ batch, data });
  } catch (cause) {
    throw failure('BAD_BATCH', 'the batch or its data cannot be written as JSON', '', { cause });
  }
}

function decode(text: string): Record<string, unknown> {
  try {
    const body: unknown = JSON.parse(text);
    return isRecord(body) ? body : {};
  } catch {
    return {};
  }
}
