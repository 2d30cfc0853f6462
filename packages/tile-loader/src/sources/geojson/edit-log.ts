import type { Edit } from './cut-edits.js';

interface LoggedEdit extends Edit {
  readonly version: number;
}

/** The latest edit of each feature, in the order of their versions. It does not grow while one feature is dragged. */
export class EditLog {
  readonly #latest = new Map<number, LoggedEdit>();
  /** With superseded ones among them, until those are the greater part. */
  #edits: LoggedEdit[] = [];
  readonly #isLatest = (edit: LoggedEdit): boolean => this.#latest.get(edit.key) === edit;

  add(edit: LoggedEdit): void {
    this.#latest.set(edit.key, edit);
    if (this.#edits.push(edit) > 2 * this.#latest.size) this.#edits = this.#edits.filter(this.#isLatest);
  }

  versionOf(key: number): number {
    return this.#latest.get(key)?.version ?? 0;
  }

  /** What must be redone in something that was made at this version. */
  since(version: number): Edit[] {
    const start = this.#edits.findLastIndex((edit) => edit.version <= version) + 1;
    return this.#edits.slice(start).filter(this.#isLatest);
  }
}
