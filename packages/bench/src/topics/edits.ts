// From a call of `updateFeatures` to the frame that shows it, and how that grows with the source and with the call.
import type * as Maps from '@tilewright/map-view';
import { launchBrowser, openPage, serve } from '@tilewright/test-kit';
import type { Feature } from 'geojson';
import { withBundle } from '../bundle.js';
import { median, type Comparison } from '../comparison.js';

/** Milliseconds. */
interface Times {
  edits: number[];
  batch: number;
  /** Of loading the batch as new data. */
  reload: number;
}

/** Runs in the page. The town is as dense whatever its size, so that the view always holds some 2,500 buildings. */
async function editTown([count, batchSize]: number[]): Promise<Times> {
  const entry = '/code/index.js';
  const { MapView } = (await import(entry)) as typeof Maps;
  const side = Math.ceil(Math.sqrt(count));
  const building = (id: number, x: number, y: number): Feature => {
    const ring = [0, 1, 3, 2, 0].map((at) => [10 + (x + 0.6 * (at & 1)) / 4500, (y + 0.3 * (at & 2)) / 4500]);
    return { type: 'Feature', id, properties: {}, geometry: { type: 'Polygon', coordinates: [ring] } };
  };
  const block = (length: number, width: number): Feature[] =>
    Array.from({ length }, (_, id) => building(id, (id % width) - width / 2, Math.floor(id / width) - width / 2));
  const gl = new OffscreenCanvas(512, 512).getContext('webgl2', { antialias: false })!;
  const view = new MapView({
    gl,
    style: {
      version: 8,
      center: [10, 0],
      zoom: 15,
      sources: { town: { type: 'geojson', data: { type: 'FeatureCollection', features: block(count, side) } } },
      layers: (['fill', 'line'] as const).map((type) => ({ id: type, type, source: 'town' })),
    },
  });
  await view.idle();

  const time = async (action: () => unknown): Promise<number> => {
    // Reading a pixel waits for the frames before.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    const start = performance.now();
    await action();
    return performance.now() - start;
  };
  const edit = (put: Feature[]): Promise<number> => time(() => view.updateFeatures('town', { put }).render());
  const edits: number[] = [];
  for (let step = 0; step < 15; step++) edits.push(await edit([building(7, step / 2 - 10, 3.3)]));
  await view.idle();
  const features = block(batchSize, 100);
  const batch = await edit(features);
  await view.idle();
  const reload = await time(() => view.setData('town', { type: 'FeatureCollection', features }).idle());
  view.destroy();
  return { edits, batch, reload };
}

async function compare(folder: string): Promise<Comparison[]> {
  const [browser, server] = await Promise.all([launchBrowser(), serve({ '/code/': folder })]);
  const timesAmong = async (count: number, batchSize: number): Promise<Times> => {
    const page = await openPage(browser, `${server.origin}/`);
    return page.evaluate(editTown, [count, batchSize]).finally(() => page.close());
  };
  try {
    const small = await timesAmong(100_000, 10_000);
    const large = await timesAmong(1_000_000, 0);
    const peer = 'among 100,000';
    const unit = 'ms';
    return [
      { name: 'an edit among 1,000,000 features', unit, ours: median(large.edits), peer, theirs: median(small.edits) },
      { name: 'the first edit among 1,000,000', unit, ours: large.edits[0], peer, theirs: small.edits[0] },
      { name: '10,000 features in one call', unit, ours: small.batch, peer: 'setData of them', theirs: small.reload },
    ];
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

export default function measure(): Promise<Comparison[]> {
  return withBundle([], compare);
}
