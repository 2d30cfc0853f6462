export type InspectorErrorCode = 'BAD_PORT' | 'CANNOT_LISTEN' | 'UNREADABLE_FILE';

export class InspectorError extends Error {
  override readonly name = 'InspectorError';
  readonly code: InspectorErrorCode;

  constructor(code: InspectorErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
