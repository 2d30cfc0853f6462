import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { basename, dirname, join, sep } from 'node:path';
import { packageFolder, type Route } from '@tilewright/test-kit';
import type { Case, Settings } from './case.js';

const KINDS = ['render', 'query'] as const;

/** Where a folder may keep its assets and each kind's cases: a checkout, its test/integration, or a copy of the cases. */
const LAYOUTS = [
  { assets: 'test/integration/assets', cases: 'test/integration/KIND/tests' },
  { assets: 'assets', cases: 'KIND/tests' },
  { assets: 'assets', cases: 'cases/KIND' },
];

/** Those of MapLibre's own harness. */
const DEFAULTS: Settings = {
  width: 512,
  height: 512,
  pixelRatio: 1,
  allowed: 0.00025,
  threshold: 0.1285,
  operations: [],
  localIdeographFontFamily: false,
};

/** The cases name MapLibre's two test servers, of which the second has real tiles. */
function pointAt(origin: string, json: string): string {
  return json.replace(/local:\/\/|http:\/\/localhost:(290[01])\//g, (_, port) =>
    port === '2901' ? `${origin}/mvt-fixtures/real-world/` : `${origin}/assets/`,
  );
}

/** The render and query cases in a folder, and the files that they ask for. */
export class Suite {
  readonly #assets: string;
  readonly #cases = new Map<string, Pick<Case, 'kind' | 'folder'>>();

  constructor(root: string) {
    const casesIn = (pattern: string, kind: string): string => join(root, pattern.replace('KIND', kind));
    const layout = LAYOUTS.find(({ cases }) => KINDS.some((kind) => existsSync(casesIn(cases, kind))));
    if (!layout) throw new Error(`${root} holds no cases: it should be a checkout of MapLibre GL JS`);
    this.#assets = join(root, layout.assets);
    for (const kind of KINDS) {
      const top = casesIn(layout.cases, kind);
      const files = existsSync(top) ? readdirSync(top, { recursive: true, encoding: 'utf8' }) : [];
      for (const path of files.filter((file) => basename(file) === 'style.json').map(dirname))
        this.#cases.set([kind, ...path.split(sep)].join('/'), { kind, folder: join(top, path) });
    }
  }

  /** Such as `render/line-cap/round`, in order. */
  get names(): string[] {
    return [...this.#cases.keys()].sort();
  }

  get routes(): Record<string, Route> {
    const fixtures = packageFolder('@mapbox/mvt-fixtures');
    return {
      '/mvt-fixtures/': fixtures,
      '/assets/mvt-fixtures/': fixtures,
      '/assets/': (request, response, path) => this.#send(path, `http://${request.headers.host}`, response),
    };
  }

  /** A case, with its addresses on the server at `origin`. */
  read(name: string, origin: string): Case {
    const place = this.#cases.get(name)!;
    const style = JSON.parse(pointAt(origin, readFileSync(join(place.folder, 'style.json'), 'utf8')));
    return { ...place, style, settings: { ...DEFAULTS, ...style.metadata?.test } };
  }

  async #send(path: string, origin: string, response: ServerResponse): Promise<void> {
    const file = join(this.#assets, path);
    const bytes = file.startsWith(this.#assets + sep) && (await readFile(file).catch(() => undefined));
    // The suite has one folder that stands for a server which answers 204 for a tile that it lacks.
    if (!bytes) response.writeHead(path.includes('/sparse204/') ? 204 : 404).end();
    else response.end(path.endsWith('.json') ? pointAt(origin, bytes.toString()) : bytes);
  }
}
