export type LabelErrorCode =
  'INVALID_ARGUMENT' | 'GLYPHS_FAILED' | 'FONT_FAILED' | 'NO_CANVAS' | 'SCRIPT_FAILED' | 'TEXT_TOO_LONG';

export class LabelError extends Error {
  override readonly name = 'LabelError';
  readonly code: LabelErrorCode;

  constructor(code: LabelErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Tells the app of a fault, unless it has heard of the same `topic`, which defaults to the message. */
export type Report = (code: LabelErrorCode, message: string, cause?: unknown, topic?: string) => void;

export function createReport(onError: (error: LabelError) => void = console.warn): Report {
  const topics = new Set<string>();
  return (code, message, cause, topic = message) => {
    if (topics.has(topic)) return;
    topics.add(topic);
    const reason = cause instanceof Error ? `: ${cause.message}` : '';
    onError(new LabelError(code, message + reason, { cause }));
  };
}
