import type { Limits } from './limits.js';

const STATUSES = {
  BAD_OPTIONS: 500,
  BAD_REQUEST: 400,
  BAD_BATCH: 400,
  UNKNOWN_ACTION: 400,
  LIMIT_EXCEEDED: 422,
  ACTION_FAILED: 500,
  ABORTED: 499,
  SERVER_FAILED: 500,
  NETWORK_FAILED: 502,
  BAD_RESPONSE: 502,
};

/** The package's own codes. An app's actions may add theirs. */
export type BatchErrorCode = keyof typeof STATUSES;

export interface BatchErrorOptions {
  /** The HTTP status, from 400 (the default) to 599. */
  status?: number;
  /** Stays on the server. */
  cause?: unknown;
  path?: string;
  limit?: keyof Limits;
  expose?: boolean;
}

/** The package's one error. An action throws it to tell the client why it refused. */
export class BatchError extends Error {
  override readonly name = 'BatchError';
  readonly code: BatchErrorCode | (string & {});
  readonly status: number;
  /** Where in the batch, such as `osm.ways > next > pluck`. Empty when no one place is at fault. */
  readonly path: string;
  /** Which limit was passed, for `LIMIT_EXCEEDED`. */
  readonly limit: keyof Limits | undefined;
  /**
   * Whether the client may read this error when an action throws it. False for those the package makes, so an
   * action that itself uses a `BatchClient` does not pass on another server's words by accident.
   */
  readonly expose: boolean;

  constructor(code: BatchError['code'], message: string, options: BatchErrorOptions = {}) {
    super(message, options);
    const { status = 400, path = '', limit, expose = true } = options;
    this.code = code;
    this.status = Number.isInteger(status) && status >= 400 && status < 600 ? status : 400;
    this.path = path;
    this.limit = limit;
    this.expose = expose;
  }
}

const locate = (path: string, message: string): string => (path ? `${path}: ${message}` : message);

export function failure(code: BatchErrorCode, message: string, path = '', options?: BatchErrorOptions): BatchError {
  return new BatchError(code, locate(path, message), { status: STATUSES[code], path, expose: false, ...options });
}

/** What the client may know of something that the app's code threw. */
export function disclose(thrown: unknown, fallback: 'ACTION_FAILED' | 'SERVER_FAILED', path = ''): BatchError {
  if (thrown instanceof BatchError && thrown.expose) {
    const options = { status: thrown.status, path, expose: false, cause: thrown };
    return new BatchError(thrown.code, locate(path, thrown.message), options);
  }
  const message = fallback === 'ACTION_FAILED' ? 'the action failed' : 'the server failed';
  return failure(fallback, message, path, { cause: thrown });
}

/** A value's kind for a message. Never its content, which may be the server's. */
export function kindOf(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
