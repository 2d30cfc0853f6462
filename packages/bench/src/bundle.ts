import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inPackages = (path: string): URL => new URL(`../../${path}`, import.meta.url);

/** Runs an action with a temporary folder that holds the map's browser bundle, and an entry for each named package. */
export async function withBundle<Result>(
  packages: string[],
  action: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
  try {
    const { default: build } = await import(inPackages('map-view/build.js').href);
    await build(
      folder,
      Object.fromEntries(packages.map((name) => [name, fileURLToPath(inPackages(`${name}/src/index.ts`))])),
    );
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
