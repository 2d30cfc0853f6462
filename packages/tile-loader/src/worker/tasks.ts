import { buildVectorTile } from '../sources/vector/build.js';
import { missingPart } from '../tile-error.js';
import type { TaskContext } from './session.js';

const CORE = {
  setLayout: ([json, revision]: [string, number], { session }: TaskContext) => session.setLayout(json, revision),
  close: (_: undefined, { session }: TaskContext) => session.close(),
  vector: buildVectorTile,
};

/** The tasks that many maps never need. `'geojson.tile'` is the export `tile` of the module at `geojson`. */
const MODULES = {
  geojson: () => import('../sources/geojson/tasks.js'),
  raster: () => import('../sources/raster/tasks.js'),
  dem: () => import('../sources/raster-dem/tasks.js'),
};

type ModuleName = keyof typeof MODULES;
type Exports<Module extends ModuleName> = Awaited<ReturnType<(typeof MODULES)[Module]>>;
type Task = (input: never, context: TaskContext) => unknown;
type TaskOf<Name> = Name extends `${infer Module extends ModuleName}.${infer Export}`
  ? Exports<Module>[Export & keyof Exports<Module>]
  : (typeof CORE)[Name & keyof typeof CORE];

export type TaskName =
  keyof typeof CORE | { [Module in ModuleName]: `${Module}.${keyof Exports<Module> & string}` }[ModuleName];
export type TaskInput<Name> = Parameters<Extract<TaskOf<Name>, Task>>[0];
export type TaskOutput<Name> = Awaited<ReturnType<Extract<TaskOf<Name>, Task>>>;

// Waiting on one promise for each module keeps its calls in order.
const loaded: Partial<Record<string, Promise<object>>> = {};

export async function runTask(name: string, input: unknown, context: TaskContext): Promise<unknown> {
  const [head, tail] = name.split('.');
  const tasks = tail ? await (loaded[head] ??= MODULES[head as ModuleName]().catch(missingPart)) : CORE;
  return (tasks as Record<string, Task>)[tail ?? head](input as never, context);
}
