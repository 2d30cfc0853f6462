import { failure, kindOf } from '../batch-error.js';
import type { Variables } from '../execution/variables.js';
import { pastLimit, type Limits } from '../limits.js';
import { asList, jsonView, member } from '../values/json.js';
import { splitPath } from './template.js';

/** What a built-in works on. */
export interface Workspace {
  local: unknown;
  variables: Variables;
  /** Charges memory to the `workSize` limit until the built-in, and all that is nested in it, has ended. */
  hold(bytes: number): void;
}

export interface BuiltIn {
  /** Checks the parameter and gives the work to do, which returns the local context for nested actions. */
  prepare(parameter: unknown, path: string, limits: Limits): (workspace: Workspace) => unknown;
}

/** Bytes that a list takes for each item it refers to. */
const SLOT = 8;
const INDEX = /^\d+$/;

function readText(value: unknown, what: string, path: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw failure('BAD_BATCH', `needs ${what}, found ${kindOf(value)}`, path);
}

function readName(value: unknown, path: string): string {
  const name = readText(value, "a variable's name", path);
  // `$a.b` means a member of `a`, so nothing could read such a variable back.
  if (name === '' || name.includes('.')) {
    throw failure('BAD_BATCH', "a variable's name cannot be empty or hold a dot", path);
  }
  return name;
}

const oneOrMany = (parameter: unknown): unknown[] => (Array.isArray(parameter) ? parameter : [parameter]);

function storing(store: (variables: Variables, name: string, local: unknown, path: string) => void): BuiltIn {
  return {
    prepare(parameter, path) {
      const name = readName(parameter, path);
      return ({ variables, local }) => {
        store(variables, name, local, path);
        return local;
      };
    },
  };
}

const omit: BuiltIn = {
  prepare(parameter, path) {
    const names = oneOrMany(parameter).map((name) => readName(name, path));
    return ({ variables, local }) => {
      for (const name of names) variables.delete(name);
      return local;
    };
  },
};

const compact: BuiltIn = {
  prepare(parameter, path) {
    if (parameter !== undefined) {
      throw failure('BAD_BATCH', 'takes no parameter; nest a save or a union in it to keep its answer', path);
    }
    return ({ local, hold }) => {
      const items = asList(local);
      hold(items.length * SLOT);
      return items.filter(Boolean);
    };
  },
};

const pluck: BuiltIn = {
  prepare(parameter, path, limits) {
    const routes = oneOrMany(parameter).map((each) => splitPath(readText(each, 'a dotted path', path), limits, path));
    return ({ local, hold }) => {
      const found: unknown[] = [];

      function collect(value: unknown, keys: string[], at: number, depth: number): void {
        // Every value passed is charged, found or not, which bounds the walk as well as its answer.
        hold(SLOT);
        const view = jsonView(value);
        const arrived = at === keys.length;
        if (typeof view !== 'object' || view === null) found.push(arrived ? value : undefined);
        else if (depth > limits.valueDepth) throw pastLimit('valueDepth', limits, path);
        else if (Array.isArray(view) && (arrived || !INDEX.test(keys[at]))) {
          for (const item of view) collect(item, keys, at, depth + 1);
        } else if (arrived) found.push(value);
        else collect(member(view, keys[at]), keys, at + 1, depth + 1);
      }

      if (local !== undefined) for (const keys of routes) collect(local, keys, 0, 1);
      return found;
    };
  },
};

/** Every built-in but `loop` and `next`, which steer the run and so are part of the grammar. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = /* @__PURE__ */ new Map([
  ['save', storing((variables, name, local, path) => variables.set(name, local, path))],
  ['union', storing((variables, name, local, path) => variables.unite(name, asList(local), path))],
  ['concat', storing((variables, name, local, path) => variables.append(name, asList(local), path))],
  ['push', storing((variables, name, local, path) => variables.append(name, [local], path))],
  ['omit', omit],
  ['compact', compact],
  ['pluck', pluck],
]);
