import { execFile } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { request as httpRequest } from 'node:http';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser, openPage, serve } from '@tilewright/test-kit';
import { build } from 'esbuild';
import express from 'express';
import t from 'tap';
import { BatchClient, BatchError, createBatchHandler, toNodeListener } from '../../src/index.js';

const events = new EventEmitter();
const actions = {
  'osm.ways': () => [{ nodes: [1, 2] }, { nodes: [2, 3] }],
  'osm.nodes': (ids) => ids.map((id) => `nœud ${id}`),
  who: (_params, { caller }) => caller,
  crash: () => Promise.reject(new Error('secret connection string')),
  refuse: () => Promise.reject(new BatchError('FORBIDDEN', 'not your note', { status: 403, cause: 'secret' })),
  relay: () => new BatchClient(`${server.origin}/proxy/secret`).send({}),
  wait: (_params, { signal }) => new Promise(() => events.emit('waiting', signal)),
};
const options = {
  actions,
  limits: { bodySize: 2000 },
  identify(request, native) {
    const name = request.headers.get('x-user');
    if (name === 'stranger') throw new BatchError('SIGN_IN', 'sign in first', { status: 401 });
    if (name === 'broken') throw new Error('secret session store');
    return name ?? native?.user;
  },
  onError: (error) => events.emit('failed', error),
};
const handler = createBatchHandler(options);
const listener = toNodeListener(handler);

const app = express();
app.use((request, _response, next) => ((request.user = 'from middleware'), next()));
app.post('/express/plain', listener);
app.post('/express/json', express.json(), listener);
app.post('/express/raw', express.raw({ type: '*/*' }), listener);

const entry = fileURLToPath(new URL('../../src/index.ts', import.meta.url));
const bundle = await build({ entryPoints: [entry], bundle: true, format: 'esm', platform: 'browser', write: false });
const server = await serve({
  '/batch': listener,
  '/hasty': toNodeListener(createBatchHandler({ ...options, limits: { time: 20 } })),
  '/express': (request, response) => app(request, response),
  '/proxy': (_request, response) => response.writeHead(502).end('<h1>Bad gateway</h1>'),
  '/drop': (request) => request.destroy(),
  '/index.js': (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(bundle.outputFiles[0].text),
});
t.teardown(() => server.close());

const url = `${server.origin}/batch`;
const client = new BatchClient(url);
const headers = { 'content-type': 'application/json' };
const post = (body, init = {}) => fetch(url, { method: 'POST', headers, body, ...init });
const chain = {
  'osm.ways': { pluck: { '()': 'nodes', union: 'ids' } },
  next: { 'osm.nodes': { '()': '$ids', save: 'nodes' } },
};
const answer = { ids: [1, 2, 3], nodes: ['nœud 1', 'nœud 2', 'nœud 3'] };
const who = { who: { save: 'caller' } };

t.test('a chain costs one request', async (t) => {
  t.strictSame(await client.send(chain), answer);
  t.strictSame(server.requests, ['/batch']);
});

t.test('the handler takes a standard Request', async (t) => {
  const body = JSON.stringify({ batch: { 'osm.nodes': { '()': '$ids', save: 'a' } }, data: { ids: [9] } });
  const response = await handler(new Request(url, { method: 'POST', headers, body }));
  t.strictSame(await response.json(), { result: { a: ['nœud 9'] } });
});

t.test('Express serves it, with or without a body parser', async (t) => {
  for (const route of ['plain', 'json', 'raw']) {
    const mounted = new BatchClient(`${server.origin}/express/${route}`);
    t.strictSame(await mounted.send({ ...chain, ...who }), { ...answer, caller: 'from middleware' });
    await t.rejects(mounted.send({}, { text: 'x'.repeat(3000) }), { limit: 'bodySize' });
  }
});

t.test('actions learn who is asking', async (t) => {
  const ann = new BatchClient(url, { headers: { 'x-user': 'ann' } });
  const as = (name) => ann.send(who, {}, { headers: { 'x-user': name } });
  t.strictSame(await Promise.all([ann.send(who), as('bob')]), [{ caller: 'ann' }, { caller: 'bob' }]);
  await t.rejects(as('stranger'), { code: 'SIGN_IN', status: 401 });
  await t.rejects(as('broken'), { code: 'SERVER_FAILED', message: /^the server failed$/ });
});

t.test("the client throws the server's error", async (t) => {
  const error = await client.send({ 'osm.ways': { next: { pluck: {} } } }).catch((error) => error);
  t.type(error, BatchError);
  t.match(error, { code: 'BAD_BATCH', status: 400, path: 'osm.ways > next > pluck' });
  t.equal(error.message, 'osm.ways > next > pluck: needs a dotted path, found nothing');
  await t.rejects(client.send({ refuse: {} }), { code: 'FORBIDDEN', status: 403, message: 'refuse: not your note' });
});

t.test('only the server sees why an action failed', async (t) => {
  for (const name of ['crash', 'relay']) {
    const failed = once(events, 'failed');
    const response = await post(JSON.stringify({ batch: { [name]: {} } }));
    t.equal(response.status, 500);
    t.strictSame(await response.json(), {
      error: { code: 'ACTION_FAILED', message: `${name}: the action failed`, path: name },
    });
    t.match((await failed)[0].cause.message, /secret/);
  }
  t.notMatch(await (await post('{"batch":{"refuse":{}}}')).text(), /secret/);
});

t.test('a request that is no batch is refused', async (t) => {
  const outcome = async (response) => [response.status, (await response.json()).error.code];
  const bodies = ['', '{', 'null', '{"who":{}}', '{"batch":{},"date":{}}', Buffer.from('{"batch":"\xff"}', 'latin1')];
  for (const body of bodies) t.strictSame(await outcome(await post(body)), [400, 'BAD_REQUEST']);
  t.strictSame(await outcome(await post('{"batch":{}}', { headers: {} })), [415, 'BAD_REQUEST']);
  const got = await fetch(url);
  t.strictSame([...(await outcome(got)), got.headers.get('allow')], [405, 'BAD_REQUEST', 'POST']);
  const [traced] = await once(httpRequest(url, { method: 'TRACE' }).end(), 'response');
  t.equal(traced.resume().statusCode, 400);
});

t.test('a byte-order mark or UTF-16 changes nothing', async (t) => {
  const text = `\ufeff${JSON.stringify({ batch: chain })}\r\n`;
  for (const body of [text, Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    t.strictSame(await (await post(body)).json(), { result: answer });
  }
});

t.test('a body that is too large or too slow is refused before it ends', async (t) => {
  await t.rejects(client.send({}, { text: 'x'.repeat(5e6) }), { status: 413, limit: 'bodySize' });
  t.equal((await post('{"batch":{}}'.padEnd(2000))).status, 200);
  for (const [route, start, limit] of [
    ['/batch', ' '.repeat(2001), 'bodySize'],
    ['/hasty', '{', 'time'],
  ]) {
    const request = httpRequest(server.origin + route, { method: 'POST', headers });
    request.write(start);
    const [response] = await once(request, 'response');
    t.equal(JSON.parse(Buffer.concat(await response.toArray())).error.limit, limit);
    request.destroy();
  }
});

t.test('actions are aborted when the client goes away', async (t) => {
  const controller = new AbortController();
  const sent = client.send({ wait: {} }, {}, { signal: controller.signal });
  const [signal] = await once(events, 'waiting');
  controller.abort();
  await Promise.all([once(signal, 'abort'), t.rejects(sent, { code: 'ABORTED' })]);
  t.equal(signal.reason.code, 'ABORTED');
});

t.test('the client names what else went wrong', async (t) => {
  const to = (route) => new BatchClient(server.origin + route).send({});
  await t.rejects(to('/proxy'), { code: 'BAD_RESPONSE', status: 502, message: /\/proxy answered 502/ });
  await t.rejects(to('/'), { code: 'BAD_RESPONSE' });
  await t.rejects(to('/drop'), { code: 'NETWORK_FAILED' });
  await t.rejects(client.send({}, { id: 1n }), { code: 'BAD_BATCH' });
  t.throws(() => new BatchClient(), { code: 'BAD_OPTIONS' });
});

t.test("the README's example prints what it says", async (t) => {
  const [, example] = /```js\n(.*?)```/s.exec(await readFile(new URL('../../README.md', import.meta.url), 'utf8'));
  const stdin = { contents: example, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const alias = { '@tilewright/request-batch': entry };
  const { outputFiles } = await build({ stdin, alias, bundle: true, format: 'esm', platform: 'node', write: false });
  const running = promisify(execFile)(process.execPath, ['--input-type=module'], { env: {} });
  running.child.stdin.end(outputFiles[0].text);
  t.equal((await running).stdout, /\/\/ (.*\n)/.exec(example)[1]);
});

t.test('from a browser', async (t) => {
  const browser = await launchBrowser();
  t.teardown(() => browser.close());
  const page = await openPage(browser, server.origin);
  const waiting = once(events, 'waiting');
  const seen = await page.evaluate(async (chain) => {
    const { BatchClient, BatchError } = await import('/index.js');
    const client = new BatchClient('/batch');
    const error = await client.send({ next: { nope: {} } }).catch((error) => error);
    const result = await client.send(chain);
    client.send({ wait: {} }).catch(() => {});
    return { result, error: [error instanceof BatchError, error.code, error.path] };
  }, chain);
  t.strictSame(seen, { result: answer, error: [true, 'UNKNOWN_ACTION', 'next > nope'] });

  const [signal] = await waiting;
  await Promise.all([once(signal, 'abort'), page.close()]);
  t.equal(signal.reason.code, 'ABORTED', 'closing the page aborts its batch');
});
