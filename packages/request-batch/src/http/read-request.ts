import { BatchError, failure } from '../batch-error.js';
import type { Batch, BatchData } from '../language/batch.js';
import { pastLimit, type Limits } from '../limits.js';
import { isRecord } from '../values/json.js';

const JSON_TYPE = /^application\/json\s*(;|$)/i;

/** Refuses what the method and headers alone show to be wrong. */
export function checkHead({ method, headers }: Request, limits: Limits): void {
  if (method !== 'POST') throw failure('BAD_REQUEST', 'a batch must be sent with POST', '', { status: 405 });
  // A page on another site can post a form with the user's cookies, but not with this type.
  if (!JSON_TYPE.test(headers.get('content-type') ?? '')) {
    throw failure('BAD_REQUEST', 'a batch must be sent with Content-Type: application/json', '', { status: 415 });
  }
  if (Number(headers.get('content-length')) > limits.bodySize) throw pastLimit('bodySize', limits);
}

/** The body's two members. Their shapes are the runner's to check. */
export async function readBody(
  request: Request,
  limits: Limits,
  signal: AbortSignal,
): Promise<{ batch: Batch; data?: BatchData }> {
  const body = parse(await readBytes(request, limits, signal));
  if (!isRecord(body) || !('batch' in body) || Object.keys(body).some((key) => key !== 'batch' && key !== 'data')) {
    throw failure('BAD_REQUEST', 'the body must be an object with "batch", and at most "data" besides');
  }
  return body as { batch: Batch; data?: BatchData };
}

async function readBytes({ body }: Request, limits: Limits, signal: AbortSignal): Promise<Uint8Array> {
  let bytes = new Uint8Array(0);
  let size = 0;
  const sink = new WritableStream<Uint8Array>({
    write(chunk) {
      const end = size + chunk.length;
      if (end > limits.bodySize) throw pastLimit('bodySize', limits);
      if (end > bytes.length) {
        const larger = new Uint8Array(Math.max(end, size * 2));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk, size);
      size = end;
    },
  });
  try {
    await body?.pipeTo(sink, { signal });
  } catch (cause) {
    throw cause instanceof BatchError ? cause : failure('BAD_REQUEST', 'the body could not be read', '', { cause });
  }
  return bytes.subarray(0, size);
}

/** Windows tools save JSON with a byte-order mark, and sometimes as UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function parse(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch (cause) {
    throw failure('BAD_REQUEST', 'the body is not JSON', '', { cause });
  }
}
