import { SpriterError } from '../spriter-error.js';

export type MissReason =
  | 'unknown-group'
  | 'settings-changed'
  | 'file-added'
  | 'file-removed'
  | 'file-changed'
  | 'sheet-missing'
  | 'sheet-changed'
  | 'invalid-data';

/** A group has to be packed again. */
export class NotCachedError extends SpriterError {
  override name = 'NotCachedError';
  /** The check that failed. */
  readonly reason: MissReason;

  constructor(group: string, reason: MissReason, detail: string) {
    super('NOT_CACHED', `group "${group}" is not cached: ${detail}`);
    this.reason = reason;
  }
}
