// What travels: `{ batch, data }` to the server, and `{ result }` or `{ error }` back.
import { BatchError } from '../batch-error.js';
import type { Limits } from '../limits.js';
import { isRecord } from '../values/json.js';

export function encodeError({ code, message, path, limit }: BatchError): string {
  return JSON.stringify({ error: { code, message, path, limit } });
}

/** Undefined if `error` is not ours, as when a proxy answered. */
export function decodeError(error: unknown, status: number): BatchError | undefined {
  if (!isRecord(error)) return undefined;
  const { code, message, path, limit } = error;
  if (typeof code !== 'string' || typeof message !== 'string') return undefined;
  return new BatchError(code, message, {
    status,
    path: typeof path === 'string' ? path : '',
    limit: typeof limit === 'string' ? (limit as keyof Limits) : undefined,
    expose: false,
  });
}

export function respond(json: string, status: number): Response {
  const headers = new Headers({
    'content-type': 'application/json; charset=utf-8',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  if (status === 405) headers.set('allow', 'POST');
  return new Response(json, { status, headers });
}
