export type TilerErrorCode = 'invalid-argument' | 'too-many-tiles';

/** The one error that this package throws. */
export class TilerError extends Error {
  override readonly name = 'TilerError';

  constructor(
    readonly code: TilerErrorCode,
    message: string,
  ) {
    super(message);
  }
}
