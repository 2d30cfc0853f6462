type OneOrMany<T> = T | readonly T[];

/** One level of a batch. Its keys are actions, which run side by side. */
export interface Batch {
  /** Further actions on this same level. */
  '{}'?: OneOrMany<Batch>;
  /** Runs once everything else on this level has ended. */
  next?: OneOrMany<Next>;
  loop?: OneOrMany<Loop>;
  save?: Definition;
  union?: Definition;
  concat?: Definition;
  push?: Definition;
  omit?: Definition;
  pluck?: Definition;
  compact?: OneOrMany<Call>;
  /** A `Definition`. The type is wider only because it must cover `()` as well. */
  [action: string]: unknown;
}

/** An action's parameters, and the actions that are given its answer. */
export interface Call extends Batch {
  '()'?: unknown;
}

/** A call, its parameter alone, or a list of these to run side by side. */
export type Definition = OneOrMany<Call | string | number | boolean | null>;

export interface Next extends Batch {
  '()'?: { if?: unknown };
}

export interface Loop extends Batch {
  '()': { on: string | readonly unknown[]; limit?: number | string };
  '{}': OneOrMany<Batch>;
}

/** The data context: values sent along with a batch, for its variables to read. */
export type BatchData = Readonly<Record<string, unknown>>;

/** The batch context, as the batch left it. */
export type BatchResult = Record<string, unknown>;
