export type StyleErrorCode =
  | 'invalid-style'
  | 'invalid-layer'
  | 'invalid-source'
  | 'invalid-sprite'
  | 'invalid-expression'
  | 'evaluation-failed'
  | 'invalid-change'
  | 'invalid-address'
  | 'missing-token'
  | 'fetch-failed'
  | 'not-json'
  | 'too-large';

/** The one error that this package throws. Its `code` is stable, and its message names the thing at fault. */
export class StyleError extends Error {
  override readonly name = 'StyleError';
  readonly code: StyleErrorCode;

  constructor(code: StyleErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The same fault, said to lie in `place`. An error from elsewhere, such as `Intl`, is given `code`. */
export function locate(place: string, error: unknown, code: StyleErrorCode = 'evaluation-failed'): StyleError {
  const message = (error as Error | undefined)?.message ?? String(error);
  return new StyleError(error instanceof StyleError ? error.code : code, place ? `${place}: ${message}` : message);
}

/** Hands the error to the listener, or throws it where there is none. */
export function reportOrThrow(error: StyleError, onError?: (error: StyleError) => void): undefined {
  if (!onError) throw error;
  onError(error);
}
