// A batch once it has been checked: actions looked up, short forms written out, parameters compiled.
import type { Action } from '../action-registry.js';
import type { BuiltIn } from './built-ins.js';
import type { Template } from './template.js';

export interface Level<Caller> {
  steps: Step<Caller>[];
  next: Step<Caller>[];
  /** The most actions or loop turns that can be under way at once here, as far as the text tells. */
  width: number;
}

export type Operation<Caller> =
  | { kind: 'action'; action: Action<Caller>; parameter: Template }
  | { kind: 'built-in'; builtIn: BuiltIn; parameter: Template }
  | { kind: 'loop'; on: Template; limit: Template; body: Level<Caller> }
  | { kind: 'block'; condition: Template };

export type Step<Caller> = Operation<Caller> & {
  path: string;
  /** What runs on this step's answer. */
  inner: Level<Caller>;
  width: number;
};
