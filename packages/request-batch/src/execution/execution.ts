import type { Action } from '../action-registry.js';
import { BatchError, disclose } from '../batch-error.js';
import { Deadline } from '../deadline.js';
import type { BatchData, BatchResult } from '../language/batch.js';
import { readLoopItems, readLoopLimit } from '../language/loop.js';
import type { Level, Step } from '../language/plan.js';
import type { Lookup } from '../language/template.js';
import { pastLimit, type Limits } from '../limits.js';
import { copy, member } from '../values/json.js';
import { measure } from '../values/measure.js';
import { Budget } from './budget.js';
import { Variables } from './variables.js';

interface Scope {
  /** The answer of the enclosing action. */
  local: unknown;
  /** The innermost loop's item, and how many turns of all enclosing loops run at once. */
  loop?: { item: unknown; lanes: number };
}

/** One run of one plan. */
export class Execution<Caller> {
  readonly #limits: Limits;
  readonly #data: BatchData;
  readonly #caller: Caller;
  readonly #variables: Variables;
  readonly #budget: Budget;
  readonly #deadline: Deadline;
  /** The paths of the actions under way. Each has a signal of its own, so listeners do not pile up on one. */
  readonly #running = new Map<AbortController, string>();

  constructor(limits: Limits, data: BatchData, caller: Caller) {
    this.#limits = limits;
    this.#data = data;
    this.#caller = caller;
    this.#variables = new Variables(limits);
    this.#budget = new Budget(limits);
    this.#deadline = new Deadline(limits);
  }

  async run(plan: Level<Caller>, callerSignal?: AbortSignal): Promise<BatchResult> {
    const { signal } = this.#deadline;
    signal.addEventListener('abort', () => {
      for (const controller of this.#running.keys()) controller.abort(signal.reason);
    });
    const longestRunning = (): string => this.#running.values().next().value ?? '';
    await this.#deadline.race(() => this.#level(plan, { local: undefined }), callerSignal, longestRunning);
    return this.#variables.toObject();
  }

  async #level({ steps, next }: Level<Caller>, scope: Scope): Promise<void> {
    if (steps.length > 0) await Promise.all(steps.map((step) => this.#step(step, scope)));
    if (next.length > 0) await Promise.all(next.map((step) => this.#step(step, { ...scope, local: undefined })));
  }

  async #step(step: Step<Caller>, scope: Scope): Promise<void> {
    const { path } = step;
    const lookup: Lookup = (keys) => this.#lookUp(keys, scope);
    let held = 0;
    const hold = (bytes: number): void => {
      held += bytes;
      this.#budget.hold(bytes, path);
    };

    try {
      for (let pause; (pause = this.#budget.pause());) await pause;
      this.#deadline.check(path);
      this.#budget.spend(1, path);

      let { local } = scope;
      if (step.kind === 'block') {
        if (!step.condition(lookup)) return;
      } else if (step.kind === 'loop') {
        await this.#loop(step.on(lookup), step.limit(lookup), step.body, scope, path);
      } else if (step.kind === 'built-in') {
        const work = step.builtIn.prepare(step.parameter(lookup), path, this.#limits);
        local = work({ local, variables: this.#variables, hold });
      } else {
        const params = step.parameter(lookup);
        hold(measure(params, this.#budget.room, this.#limits, path));
        local = await this.#call(step.action, copy(params), path);
        this.#deadline.check(path);
      }
      await this.#level(step.inner, { ...scope, local });
    } catch (thrown) {
      // Reading an answer runs the app's getters and `toJSON`, which may throw anything.
      this.#deadline.stop(thrown instanceof BatchError ? thrown : disclose(thrown, 'ACTION_FAILED', path));
      throw this.#deadline.signal.reason;
    } finally {
      this.#budget.release(held);
    }
  }

  async #call(action: Action<Caller>, params: unknown, path: string): Promise<unknown> {
    if (this.#running.size >= this.#limits.concurrency) this.#fail(pastLimit('concurrency', this.#limits, path));
    const controller = new AbortController();
    this.#running.set(controller, path);
    try {
      return await action(params, { caller: this.#caller, signal: controller.signal, path });
    } catch (thrown) {
      return this.#fail(disclose(thrown, 'ACTION_FAILED', path));
    } finally {
      this.#running.delete(controller);
    }
  }

  /** Stops the run before throwing, so that no neighbour starts while the error is on its way up. */
  #fail(error: BatchError): never {
    this.#deadline.stop(error);
    throw error;
  }

  async #loop(on: unknown, limit: unknown, body: Level<Caller>, scope: Scope, path: string): Promise<void> {
    const items = readLoopItems(on ?? [], path);
    const ownLanes = Math.min(readLoopLimit(limit, path), items.length);
    const lanes = ownLanes * (scope.loop?.lanes ?? 1);
    this.#budget.spend(items.length, path);
    if (lanes > this.#limits.concurrency) throw pastLimit('concurrency', this.#limits, path);

    const remaining = items.values();
    const lane = async (): Promise<void> => {
      for (const item of remaining) await this.#level(body, { local: item, loop: { item, lanes } });
    };
    await Promise.all(Array.from({ length: ownLanes }, lane));
  }

  #lookUp([name, ...keys]: readonly string[], { local, loop }: Scope): unknown {
    if (name === undefined) return local;
    if (name === 'loop' && loop) return keys.reduce(member, loop.item);
    let value = member(local, name);
    if (value === undefined) value = member(this.#data, name);
    if (value === undefined) value = this.#variables.get(name);
    return keys.reduce(member, value);
  }
}
