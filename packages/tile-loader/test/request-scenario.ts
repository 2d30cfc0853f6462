// One run through the callback API, which the tests in Node and in a browser both make and judge alike.
import { LAYERS } from './samples.js';

/** It uses nothing from outside itself, since its text is sent to the page. */
export async function observeRequests(init, origin, layers) {
  const source = { type: 'vector', url: 'ignored.json', tiles: [`${origin}/chicago/{z}-{x}-{y}.mvt`] };
  const waitFor = async (condition) => {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2));
  };
  const tasks = new Map();
  let lastId = 0;
  const queue = { enqueueTask: (task) => (tasks.set(++lastId, task), lastId), cancelTask: (id) => tasks.delete(id) };
  const context = { loadBuffers: (buffers) => ({ at: [...buffers.tileCoords] }), loadAtlas: () => 'texture' };
  const spriteData = { image: () => 'cannot be cloned', meta: { dots: { x: 0, y: 0, width: 2, height: 2 } } };
  const loader = init({
    threads: 1,
    context,
    queue,
    source,
    layers,
    spriteData,
    glyphs: `${origin}/fonts/{fontstack}/{range}.pbf`,
  });
  const counts = () => [loader.activeTasks(), loader.workerTasks(), loader.queuedTasks()];
  const calls = [];
  const request = (x, getPriority) =>
    loader.request({ z: 13, x, y: 3044, getPriority, callback: (error, data) => calls.push({ x, error, data }) });
  const seen = { atFirst: counts() };

  request(2100, () => 7);
  const [inWorker, inQueue] = [request(2101), request(2102)];
  seen.requested = counts();
  inWorker.abort();
  seen.oneAborted = counts();
  await waitFor(() => tasks.size === 2);
  seen.built = counts();
  inQueue.abort();
  const [[, task], ...others] = tasks;
  seen.queued = {
    others: others.length,
    priority: task.getPriority(),
    chunks: task.chunks.length,
    calls: calls.length,
  };
  for (const chunk of task.chunks) chunk();
  await waitFor(() => calls.length === 1);
  const { error, data } = calls[0];
  const { type, buffers, length } = data.layers.roads;
  seen.loaded = { error, atlas: data.atlas, layers: Object.keys(data.layers), type, buffers, hasRoads: length > 100 };

  request(0);
  request(-1);
  await waitFor(() => calls.length === 3);
  seen.errors = calls.slice(1).map((call) => call.error.code);
  request(2099);
  loader.terminate();
  seen.terminated = counts();
  request(2098);
  await waitFor(() => calls.length === 4);
  seen.ended = calls.map((call) => [call.x, call.error?.code ?? 'data']);
  return seen;
}

export const EXPECTED_REQUESTS = {
  atFirst: [0, 0, 0],
  requested: [3, 3, 0],
  oneAborted: [2, 2, 0],
  built: [2, 0, 2],
  queued: { others: 0, priority: 7, chunks: LAYERS.length + 1, calls: 0 },
  loaded: {
    error: null,
    atlas: 'texture',
    layers: ['parks', 'water', 'roads'],
    type: 'line',
    buffers: { at: [2100, 3044, 13] },
    hasRoads: true,
  },
  errors: ['INVALID_ARGUMENT', 'NOT_FOUND'],
  terminated: [0, 0, 0],
  ended: [
    [2100, 'data'],
    [-1, 'INVALID_ARGUMENT'],
    [0, 'NOT_FOUND'],
    [2098, 'ABORTED'],
  ],
};
