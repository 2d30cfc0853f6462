export type BatchErrorCode =
  'INVALID_ARGUMENT' | 'NO_WEBGL2' | 'SHADER_FAILED' | 'GPU_LIMIT' | 'MISSING_IMAGE' | 'LAYER_FAILED';

export class BatchError extends Error {
  override readonly name = 'BatchError';
  readonly code: BatchErrorCode;

  constructor(code: BatchErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export type Reporter = (error: Error) => void;

/** Passes each distinct message on once, since a fault in a style recurs in every tile and frame. */
export function reportOnce(report: Reporter = console.warn): Reporter {
  const seen = new Set<string>();
  return (error) => {
    if (seen.has(error.message)) return;
    seen.add(error.message);
    report(error);
  };
}
