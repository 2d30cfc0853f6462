import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const { resolve } = createRequire(import.meta.url);

/** A path within an installed package. */
export function packagePath(name: string, ...parts: string[]): string {
  return join(dirname(resolve(`${name}/package.json`)), ...parts);
}
