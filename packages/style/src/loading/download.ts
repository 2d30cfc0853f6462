import type { LoadOptions } from '../documents.js';
import { isObject, type JsonObject } from '../json.js';
import { redact } from '../redact.js';
import { StyleError } from '../style-error.js';
import { decodeText } from './decode-text.js';

const MAX_MEBIBYTES = 256;

interface Download {
  blob: Blob;
  /** Where it came from in the end, after any redirects. */
  url: string;
}

export async function download(url: string, { fetch: custom, signal }: LoadOptions): Promise<Download> {
  const refuseLength = (length: number): void => {
    if (length > MAX_MEBIBYTES * 2 ** 20) {
      throw new StyleError('too-large', `${redact(url)} is past the limit of ${MAX_MEBIBYTES} MiB`);
    }
  };
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  try {
    signal?.throwIfAborted();
    const response = await (custom ?? fetch)(url, { signal });
    reader = response.body?.getReader();
    if (!response.ok) throw new StyleError('fetch-failed', `${redact(url)} answered ${response.status}`);
    refuseLength(Number(response.headers.get('content-length')));
    const chunks = [];
    for (let length = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      refuseLength((length += chunk.length));
    }
    const type = response.headers.get('content-type') ?? '';
    return { blob: new Blob(chunks, { type }), url: response.redirected ? response.url : url };
  } catch (error) {
    reader?.cancel().catch(() => {});
    signal?.throwIfAborted();
    if (error instanceof StyleError) throw error;
    // Node says only "fetch failed", and keeps the reason in `cause`. Either may quote the address, key and all.
    const { message = error, cause } = (error ?? {}) as {
      message?: unknown;
      cause?: { message?: string; code?: string };
    };
    const reason = String(cause?.message || cause?.code || message).replace(/\S+/g, redact);
    throw new StyleError('fetch-failed', `${redact(url)} could not be fetched: ${reason}`);
  }
}

/** Fetches a JSON object. `what` says what it was meant to be. */
export async function downloadJson(
  url: string,
  what: string,
  options: LoadOptions,
): Promise<[JsonObject, url: string]> {
  const answer = await download(url, options);
  const text = decodeText(await answer.blob.arrayBuffer()).trim();
  let found = !text ? 'empty' : text[0] === '<' ? 'an HTML or XML page' : 'JSON of another kind';
  try {
    const json: unknown = JSON.parse(text);
    if (isObject(json)) return [json, answer.url];
  } catch (error) {
    // Only the position, since the parser's message quotes the text, which may hold a key.
    if (/^[^<]/.test(text)) found = `invalid JSON${/ at position \d+/.exec((error as Error).message) ?? ''}`;
  }
  throw new StyleError('not-json', `${redact(url)} is ${found}, not ${what}`);
}
