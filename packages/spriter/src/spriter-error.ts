export type SpriterErrorCode =
  | 'INVALID_ARGUMENT'
  | 'UNREADABLE'
  | 'EXTERNAL_REFERENCE'
  | 'TOO_LARGE'
  | 'DOES_NOT_FIT'
  | 'NAME_CLASH'
  | 'NO_ICONS'
  | 'SEVERAL_PROBLEMS'
  | 'UNWRITABLE'
  | 'NOT_CACHED';

export class SpriterError extends Error {
  override name = 'SpriterError';
  readonly code: SpriterErrorCode;
  /** Each fault by itself, where one call found several. Otherwise empty. */
  readonly problems: readonly SpriterError[];

  constructor(code: SpriterErrorCode, message: string, options: { cause?: unknown; problems?: SpriterError[] } = {}) {
    super(message, options);
    this.code = code;
    this.problems = options.problems ?? [];
  }
}

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'a part of the path is not a folder',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
};

/** Puts a file's name on whatever went wrong with it. */
export function blame(filename: string, cause: unknown, otherwise: SpriterErrorCode = 'UNREADABLE'): SpriterError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const reason = SYSTEM_ERRORS[code] ?? message.trim().split('\n')[0];
  return new SpriterError(cause instanceof SpriterError ? cause.code : otherwise, `${filename}: ${reason}`, { cause });
}

/** Throws one error with a line for each problem, if there are any. */
export function throwProblems(problems: SpriterError[]): void {
  if (problems.length === 0) return;
  if (problems.length === 1) throw problems[0];
  const [{ code }] = problems;
  const lines = problems.map(({ message }) => message).join('\n');
  throw new SpriterError(problems.every((each) => each.code === code) ? code : 'SEVERAL_PROBLEMS', lines, { problems });
}
