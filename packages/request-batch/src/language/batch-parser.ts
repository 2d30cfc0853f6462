import type { ActionRegistry } from '../action-registry.js';
import { failure, kindOf } from '../batch-error.js';
import { pastLimit, type Limits } from '../limits.js';
import { isPlainRecord } from '../values/json.js';
import { BUILT_INS } from './built-ins.js';
import { readLoopItems, readLoopLimit } from './loop.js';
import type { Level, Step } from './plan.js';
import { compileTemplate, type Template } from './template.js';

/** Keeps messages short, and what a client can feed to the app's patterns. */
const LONGEST_NAME = 200;
const ALWAYS: Template = () => true;

type Source = Record<string, unknown>;

/** A place in the batch: its path, and how many objects and lists deep it is. */
interface Place {
  path: string;
  depth: number;
}

const enter = ({ path, depth }: Place, key: string): Place => ({
  path: path ? `${path} > ${key}` : key,
  depth: depth + 1,
});

const totalWidth = (steps: { width: number }[]): number => steps.reduce((sum, step) => sum + step.width, 0);

/** Checks one whole batch and turns it into a plan. */
export class BatchParser<Caller> {
  readonly #actions: ActionRegistry<Caller>;
  readonly #limits: Limits;
  #steps = 0;

  constructor(actions: ActionRegistry<Caller>, limits: Limits) {
    this.#actions = actions;
    this.#limits = limits;
  }

  parse(batch: unknown): Level<Caller> {
    return this.#batch(batch, { path: '', depth: 1 });
  }

  /** A level that is no call's, and so has no parameters. */
  #batch(value: unknown, place: Place): Level<Caller> {
    const source = this.#object(value, 'a batch', place);
    if (source['()'] !== undefined) {
      throw failure('BAD_BATCH', 'parameters belong inside an action', enter(place, '()').path);
    }
    return this.#level(source, place);
  }

  #level(source: Source, place: Place): Level<Caller> {
    const steps: Step<Caller>[] = [];
    const next: Step<Caller>[] = [];
    for (const [name, definition] of Object.entries(source)) {
      if (name === '()' || definition === undefined) continue;
      if (name.length > LONGEST_NAME) {
        const { path } = enter(place, `${name.slice(0, 40)}…`);
        throw failure('BAD_BATCH', `an action's name can have at most ${LONGEST_NAME} characters`, path);
      }
      const into = name === 'next' ? next : steps;
      for (const step of this.#definition(name, definition, enter(place, name))) into.push(step);
    }
    const width = this.#width(Math.max(totalWidth(steps), totalWidth(next)), place);
    return { steps, next, width };
  }

  #definition(name: string, definition: unknown, place: Place): Step<Caller>[] {
    const read = this.#reader(name, place);
    const step = (value: unknown, at: Place): Step<Caller> => {
      if (++this.#steps > this.#limits.steps) throw pastLimit('steps', this.#limits, at.path);
      return read(value, at);
    };
    if (!Array.isArray(definition)) return [step(definition, place)];
    if (place.depth > this.#limits.depth) throw pastLimit('depth', this.#limits, place.path);
    return Array.from(definition, (each, index) =>
      step(each, { path: `${place.path}[${index}]`, depth: place.depth + 1 }),
    );
  }

  #reader(name: string, { path }: Place): (value: unknown, place: Place) => Step<Caller> {
    if (name === '{}') return (value, place) => this.#block(this.#batch(value, place), ALWAYS, place);
    if (name === 'next') return (value, place) => this.#next(value, place);
    if (name === 'loop') return (value, place) => this.#loop(value, place);

    const builtIn = BUILT_INS.get(name);
    if (builtIn) {
      return (value, place) => {
        const call = this.#call(value, place);
        // Variables have no values yet, so a harmless name stands in for each while the shape is checked.
        const sample = call.parameter(() => 'name');
        builtIn.prepare(sample, place.path, this.#limits);
        return { kind: 'built-in', builtIn, ...call, width: call.inner.width };
      };
    }

    const action = this.#actions.find(name);
    if (!action) throw failure('UNKNOWN_ACTION', `there is no action called ${JSON.stringify(name)}`, path);
    return (value, place) => {
      const call = this.#call(value, place);
      return { kind: 'action', action, ...call, width: Math.max(1, call.inner.width) };
    };
  }

  #call(value: unknown, place: Place): { path: string; parameter: Template; inner: Level<Caller> } {
    const isShort = value === null || ['string', 'number', 'boolean'].includes(typeof value);
    const source = isShort ? { '()': value } : this.#object(value, 'a call', place);
    return {
      path: place.path,
      parameter: compileTemplate(source['()'], place.depth + 1, this.#limits, place.path),
      inner: this.#level(source, place),
    };
  }

  #block(inner: Level<Caller>, condition: Template, { path }: Place): Step<Caller> {
    return { kind: 'block', condition, path, inner, width: inner.width };
  }

  #next(value: unknown, place: Place): Step<Caller> {
    const source = this.#object(value, 'a batch', place);
    const settings = this.#settings(source, ['if'], place);
    return this.#block(this.#level(source, place), settings.get('if') ?? ALWAYS, place);
  }

  #loop(value: unknown, place: Place): Step<Caller> {
    const { path } = place;
    const { '{}': repeated, ...source } = this.#object(value, 'a loop', place);
    const settings = this.#settings(source, ['on', 'limit'], place);
    const on = settings.get('on');
    const limit = settings.get('limit') ?? (() => 1);
    if (!on) throw failure('BAD_BATCH', 'needs a list to go through, as "on" in its "()"', path);
    if (repeated === undefined) throw failure('BAD_BATCH', 'needs actions to repeat, in its "{}"', path);

    // A variable counts as a list of any length for `on`, and as 1 for `limit`. The run checks their real values.
    const anyList: unknown[] = [];
    const [sampleOn, sampleLimit] = [on(() => anyList), limit(() => 1)];
    const turns = sampleOn === anyList ? Infinity : readLoopItems(sampleOn, path).length;
    const lanes = Math.min(turns, readLoopLimit(sampleLimit, path));

    const body = Array.isArray(repeated)
      ? this.#level({ '{}': repeated }, place)
      : this.#batch(repeated, enter(place, '{}'));
    const inner = this.#level(source, place);
    const width = this.#width(Math.max(lanes * Math.max(1, body.width), inner.width), place);
    return { kind: 'loop', on, limit, body, path, inner, width };
  }

  /** The parameters of `next` or `loop`, whose names must be written out in the batch. */
  #settings(source: Source, names: string[], place: Place): Map<string, Template> {
    const settings = new Map<string, Template>();
    if (source['()'] === undefined) return settings;
    const { path, depth } = place;
    for (const [name, value] of Object.entries(this.#object(source['()'], '"()"', { path, depth: depth + 1 }))) {
      if (!names.includes(name)) {
        const found = JSON.stringify(name.slice(0, 40));
        throw failure('BAD_BATCH', `takes only "${names.join('" and "')}", found ${found}`, path);
      }
      settings.set(name, compileTemplate(value, depth + 2, this.#limits, path));
    }
    return settings;
  }

  #object(value: unknown, what: string, { path, depth }: Place): Source {
    if (!isPlainRecord(value)) {
      throw failure('BAD_BATCH', `${what} must be a plain object, found ${kindOf(value)}`, path);
    }
    if (depth > this.#limits.depth) throw pastLimit('depth', this.#limits, path);
    return value;
  }

  #width(width: number, { path }: Place): number {
    if (width > this.#limits.concurrency) throw pastLimit('concurrency', this.#limits, path);
    return width;
  }
}
