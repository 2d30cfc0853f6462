export type ProjectionErrorCode = 'invalid-argument';

/** The one error that this package throws. */
export class ProjectionError extends Error {
  override readonly name = 'ProjectionError';

  constructor(
    readonly code: ProjectionErrorCode,
    message: string,
  ) {
    super(message);
  }
}
