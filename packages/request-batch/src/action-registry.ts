import { failure, kindOf } from './batch-error.js';
import { BUILT_INS } from './language/built-ins.js';
import { isRecord } from './values/json.js';

/** What an action is told besides its parameters. */
export interface ActionCall<Caller = unknown> {
  /** Who is asking. The server says so, and a batch can neither read nor change it. */
  caller: Caller;
  /** Aborts when another action fails, a limit is passed or the client goes away. */
  signal: AbortSignal;
  /** Where this call stands in the batch. */
  path: string;
}

/** One of the app's actions. `params` comes from the client and is unchecked, whatever type it is given. */
export type Action<Caller = unknown> = {
  // Written as a method, so that an app may narrow `params`.
  run(params: unknown, call: ActionCall<Caller>): unknown;
}['run'];

/** An action for every name that fits a pattern. */
export interface MatchedAction<Caller = unknown> {
  /** A string must fit the whole name, unless it starts with `^`. A `RegExp` is used as written. */
  match: string | RegExp;
  action(name: string, params: unknown, call: ActionCall<Caller>): unknown;
}

export type Actions<Caller = unknown> = Readonly<Record<string, Action<Caller> | MatchedAction<Caller>>>;

const KEYWORDS = ['()', '{}', 'next', 'loop'];

/** The app's actions, by exact name first and then by pattern. */
export class ActionRegistry<Caller> {
  readonly #named = new Map<string, Action<Caller>>();
  readonly #matched: [RegExp, MatchedAction<Caller>][] = [];

  constructor(actions: Actions<Caller>) {
    if (!isRecord(actions)) throw failure('BAD_OPTIONS', `actions must be an object, found ${kindOf(actions)}`);
    for (const [name, entry] of Object.entries(actions)) {
      if (typeof entry !== 'function') {
        this.#matched.push([patternOf(name, entry), entry]);
      } else if (KEYWORDS.includes(name) || BUILT_INS.has(name)) {
        throw failure('BAD_OPTIONS', `action "${name}" has a name that belongs to the batch language`);
      } else {
        this.#named.set(name, entry);
      }
    }
  }

  find(name: string): Action<Caller> | undefined {
    const named = this.#named.get(name);
    if (named) return named;
    // Unlike `test`, `search` keeps no position between calls on a global pattern.
    const entry = this.#matched.find(([pattern]) => name.search(pattern) >= 0)?.[1];
    return entry && ((params, call) => entry.action(name, params, call));
  }
}

function patternOf<Caller>(name: string, entry: MatchedAction<Caller> | null): RegExp {
  const match = typeof entry?.action === 'function' ? entry.match : undefined;
  if (match instanceof RegExp) return match;
  if (typeof match !== 'string') {
    throw failure('BAD_OPTIONS', `action "${name}" must be a function or { match, action }`);
  }
  try {
    return new RegExp(match.startsWith('^') ? match : `^(?:${match})$`);
  } catch (cause) {
    throw failure('BAD_OPTIONS', `action "${name}" has a match that is not a regular expression`, '', { cause });
  }
}
