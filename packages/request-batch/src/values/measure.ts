import { failure } from '../batch-error.js';
import { pastLimit, type Limits } from '../limits.js';
import { jsonView } from './json.js';

const NEEDS_ENCODING = /[^\x20\x21\x23-\x5b\x5d-\x7e]/;
const encoder = /* @__PURE__ */ new TextEncoder();

export function measureText(text: string): number {
  return NEEDS_ENCODING.test(text) ? encoder.encode(JSON.stringify(text)).length : text.length + 2;
}

/**
 * The bytes of `value` as JSON, with `undefined` counted as `null`. Gives up once past `room`: a few steps can build
 * a value whose shared parts would take years to write out.
 */
export function measure(value: unknown, room: number, limits: Limits, path: string): number {
  let bytes = 0;

  function visit(raw: unknown, depth: number): void {
    const view = typeof raw === 'number' ? raw : jsonView(raw);
    if (typeof view === 'number') bytes += measureNumber(view);
    else if (typeof view === 'string') bytes += measureText(view);
    else if (typeof view === 'bigint') throw failure('ACTION_FAILED', 'JSON cannot hold a bigint', path);
    else if (typeof view !== 'object' || view === null) bytes += view === false ? 5 : 4;
    else if (depth > limits.valueDepth) throw pastLimit('valueDepth', limits, path);
    else if (Array.isArray(view)) {
      bytes += punctuation(view.length);
      for (let index = 0; index < view.length && bytes <= room; index++) visit(view[index], depth + 1);
    } else {
      const keys = Object.keys(view);
      bytes += punctuation(keys.length);
      for (const key of keys) {
        if (bytes > room) return;
        bytes += measureText(key) + 1;
        visit((view as Record<string, unknown>)[key], depth + 1);
      }
    }
  }

  visit(value, 1);
  return bytes;
}

/** Two brackets, and the commas between `count` members. */
export function punctuation(count: number): number {
  return Math.max(2, count + 1);
}

function measureNumber(value: number): number {
  if (!Number.isSafeInteger(value)) return Number.isFinite(value) ? String(value).length : 4;
  // Ids come by the hundred thousand, so count their digits without making a string of each.
  let digits = 1;
  for (let bound = 10; bound <= Math.abs(value); bound *= 10) digits++;
  return value < 0 ? digits + 1 : digits;
}
