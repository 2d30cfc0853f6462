export type TileErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_SOURCE'
  | 'INVALID_GEOJSON'
  | 'NOT_FOUND'
  | 'HTTP'
  | 'NETWORK'
  | 'TIMEOUT'
  | 'TRUNCATED'
  | 'UNREADABLE'
  | 'TOO_LARGE'
  | 'UNSUPPORTED'
  | 'WORKER_MISSING'
  | 'WORKER_DIED'
  | 'VERSION_MISMATCH'
  | 'ABORTED';

export interface TileErrorOptions extends ErrorOptions {
  status?: number;
  retryAfter?: number;
}

export class TileError extends Error {
  override readonly name = 'TileError';
  readonly code: TileErrorCode;
  /** The HTTP status, where a server refused. */
  readonly status?: number;
  /** Set while the fault may pass: the least milliseconds to wait before another try. */
  retryAfter?: number;

  constructor(code: TileErrorCode, message: string, options: TileErrorOptions = {}) {
    super(message, options);
    this.code = code;
    this.status = options.status;
    this.retryAfter = options.retryAfter ?? (['NETWORK', 'TIMEOUT', 'TRUNCATED'].includes(code) ? 0 : undefined);
  }
}

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

export function hasCode(error: unknown, code: TileErrorCode): error is TileError {
  return error instanceof TileError && error.code === code;
}

/** Whether a fault lies in how the app is installed or served, and so in no tile or source. */
export function isSetUpFault(error: unknown): boolean {
  return hasCode(error, 'WORKER_MISSING') || hasCode(error, 'VERSION_MISMATCH');
}

/** For the rejection of an `import()`. */
export function missingPart(cause: unknown): never {
  const advice = 'Serve all chunks beside the bundle and worker.js';
  throw new TileError('WORKER_MISSING', `a part of the tile loader did not load (${messageOf(cause)}). ${advice}`, {
    cause,
  });
}

/** Puts the subject before a fault that was found without it, such as "is an HTML page". */
export function blame(subject: string, cause: unknown): TileError {
  return cause instanceof TileError
    ? new TileError(cause.code, `${subject} ${cause.message}`, cause)
    : new TileError('UNREADABLE', `${subject} cannot be read: ${messageOf(cause)}`, { cause });
}
