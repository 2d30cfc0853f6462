import { ActionRegistry, type Actions } from './action-registry.js';
import { failure, kindOf } from './batch-error.js';
import { Execution } from './execution/execution.js';
import { BatchParser } from './language/batch-parser.js';
import type { Batch, BatchData, BatchResult } from './language/batch.js';
import { resolveLimits, type Limits } from './limits.js';
import { isRecord } from './values/json.js';

export interface BatchRunnerOptions<Caller = unknown> {
  actions?: Actions<Caller>;
  /** The limits that differ from `DEFAULT_LIMITS`. */
  limits?: Partial<Limits>;
}

export interface RunOptions<Caller = unknown> {
  /** Who is asking. Every action is given it. */
  caller?: Caller;
  signal?: AbortSignal;
}

/** Checks and runs batches against one set of actions. It keeps nothing between runs, which may overlap. */
export class BatchRunner<Caller = unknown> {
  readonly limits: Readonly<Limits>;
  readonly #actions: ActionRegistry<Caller>;

  constructor({ actions = {}, limits }: BatchRunnerOptions<Caller> = {}) {
    this.limits = resolveLimits(limits);
    this.#actions = new ActionRegistry(actions);
  }

  /** Throws what `run` would reject with before its first action. Runs nothing. */
  check(batch: unknown): asserts batch is Batch {
    new BatchParser(this.#actions, this.limits).parse(batch);
  }

  /** Resolves to the batch context: every variable that was stored and not omitted. */
  async run(batch: Batch, data?: BatchData | null, { caller, signal }: RunOptions<Caller> = {}): Promise<BatchResult> {
    const plan = new BatchParser(this.#actions, this.limits).parse(batch);
    if (data != null && !isRecord(data)) throw failure('BAD_BATCH', `data must be an object, found ${kindOf(data)}`);
    return new Execution(this.limits, data ?? {}, caller as Caller).run(plan, signal);
  }
}
