export type MapViewErrorCode =
  | 'INVALID_ARGUMENT'
  | 'NO_WEBGL2'
  | 'UNKNOWN_SOURCE'
  | 'UNKNOWN_LAYER'
  | 'INVALID_FEATURE'
  | 'MISSING_IMAGE'
  | 'UNSUPPORTED'
  | 'DESTROYED';

export class MapViewError extends Error {
  override readonly name = 'MapViewError';
  readonly code: MapViewErrorCode;

  constructor(code: MapViewErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
