import * as fc from 'fast-check';
import _ from 'lodash';
import t from 'tap';
import { BatchError } from '../src/index.js';
import { failureOf, given, inTurn, loop, run, spy } from './batches.js';

t.test('each limit stops a batch with an error that names it', async (t) => {
  const past = (limit, promise) =>
    t.rejects(promise, { code: 'LIMIT_EXCEEDED', limit, message: new RegExp(`the ${limit} limit`) }, limit);
  const deep = (levels, wrap) => _.range(levels).reduce(wrap, {});

  await past('depth', run(deep(100_000, (next) => ({ next }))));
  await past(
    'depth',
    run(
      given(
        deep(100_000, (inner) => [inner]),
        {},
      ),
    ),
  );
  await t.resolves(run({ echo: { echo: 1 } }, {}, { limits: { depth: 2 } }));
  await past('depth', run({ echo: { echo: {} } }, {}, { limits: { depth: 2 } }));

  await t.resolves(run(loop([1, 2], { push: 'a' }), {}, { limits: { steps: 5 } }));
  await past('steps', run(loop([1, 2], { push: 'a' }), {}, { limits: { steps: 4 } }));
  await past('steps', run(loop('$a', loop('$a', loop('$a', {}))), { a: _.range(1000) }));
  await past('steps', run({ omit: _.range(10_001) }));

  const { seen, actions } = spy();
  const narrow = { actions, limits: { concurrency: 3 } };
  await past('concurrency', run({ slow: [1, 2, 3, 4] }, {}, narrow));
  await past('concurrency', run(loop('$a', { slow: [1, 2] }, 2), { a: [1, 2] }, narrow));
  await past('concurrency', run(loop('$a', { slow: 1 }, '$n'), { a: _.range(9), n: 9 }, narrow));
  t.strictSame(seen.calls, []);
  await t.resolves(run(loop([1, 2, 3], { slow: 1 }, 100), {}, narrow));
  await past('concurrency', run(loop([1, 2], { slow: [1, 2] }, '$n'), { n: 2 }, narrow));
  t.equal(seen.peak, 3);

  const doubling = loop(_.range(60), given(['$a', '$a'], { save: 'a' }));
  await past('resultSize', run(doubling, {}, { limits: { resultSize: 10_000 } }));
  await past('workSize', run(doubling, {}, { limits: { workSize: 10_000 } }));
  const tight = { limits: { workSize: 10_000 } };
  await past('workSize', run({ never: ['$a', '$a'] }, { a: 'x'.repeat(6000) }, tight));
  await t.resolves(run(loop([1, 2], { echo: '$a' }), { a: 'x'.repeat(6000) }, tight));
  await past('workSize', run(given(_.range(100), { pluck: { '()': _.range(100).fill('id') } }), {}, tight));

  const ring = [];
  ring.push(ring);
  await past('valueDepth', run(loop(_.range(200), given(['$a'], { save: 'a' }))));
  for (const use of [{ save: 'a' }, { pluck: 'a' }]) {
    await past('valueDepth', run({ ring: use }, {}, { actions: { ring: () => ring } }));
  }

  await past('time', run({ never: {} }, {}, { limits: { time: 5 } }));
  const endless = [loop('$a', loop('$a', loop('$a', { omit: 'b' }))), { a: _.range(10_000) }];
  await past('time', run(...endless, { limits: { time: 20, steps: Infinity } }));
  const limits = { time: Infinity, steps: Infinity };
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 1);
  await t.rejects(run(...endless, { limits, signal: controller.signal }), { code: 'ABORTED' }, 'timers still fire');

  t.test('resultSize counts the bytes of the JSON exactly', async (t) => {
    const moves = fc.array(
      fc.tuple(fc.constantFrom('save', 'union', 'concat', 'push'), fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' })),
      { minLength: 1, maxLength: 5 },
    );
    const property = fc.asyncProperty(moves, async (moves) => {
      const levels = moves.map(([name], index) => given(`$moves.${index}.1`, { [name]: 'é' }));
      // The padding makes the last moment the largest.
      const batch = inTurn(...levels, given('x'.repeat(20_000), { save: 'padding' }));
      const resultSize = Buffer.byteLength(JSON.stringify(await run(batch, { moves })));
      await run(batch, { moves }, { limits: { resultSize } });
      const error = await failureOf(run(batch, { moves }, { limits: { resultSize: resultSize - 1 } }));
      return error.limit === 'resultSize';
    });
    await t.resolves(fc.assert(property, { seed: 1 }));
  });
});

t.test('random batches end within the limits, and leave every prototype unchanged', async (t) => {
  const pick = fc.constantFrom;
  const name = pick('a', 'a', 'b', '__proto__', 'constructor', 'prototype', 'toJSON', 'then', 'length', '0');
  const dotted = fc.array(name, { minLength: 1, maxLength: 3 }).map((keys) => keys.join('.'));
  const variable = fc.oneof(
    pick('$', '$loop', '$list', '$a'),
    dotted.map((path) => `$${path}`),
  );
  const entries = (entry, maxLength) => fc.array(entry, { maxLength }).map(Object.fromEntries);
  const mostly = (usual, rare) => fc.oneof({ weight: 20, arbitrary: usual }, { weight: 1, arbitrary: rare });
  const leaf = fc.oneof(variable, name, pick(0, 2, null, true, '$$'));
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 6 }), entries(fc.tuple(name, leaf), 3));
  const level = fc.memo((depth) => {
    const stores = fc.tuple(pick('save', 'union', 'concat', 'push', 'omit'), mostly(name, value));
    if (depth <= 1) return entries(stores, 2);
    const inner = level(depth - 1);
    const call = (params) => fc.tuple(params, inner).map(([params, rest]) => ({ '()': params, ...rest }));
    const settings = fc.record({ on: mostly(pick('$list', '$a', [1, 2]), value), limit: pick(1, 1, 2, '$n') });
    const sound = fc.oneof(
      stores,
      fc.tuple(pick('echo', 'slow'), call(value)),
      fc.tuple(pick('pluck'), call(dotted)),
      fc.tuple(pick('compact', '{}', 'next'), inner),
      fc.tuple(pick('next'), call(fc.record({ if: leaf }))),
      fc.tuple(pick('loop'), fc.record({ '()': settings, '{}': inner })),
    );
    return entries(mostly(sound, fc.tuple(fc.oneof(name, pick('fail', 'loop', 'next', '()')), value)), 3);
  });

  const owners = [Object, Array, Function, String, Number, Boolean, Map, Set, Promise, Error, BatchError];
  const snapshot = () =>
    owners
      .flatMap((owner) => [owner, owner.prototype])
      .flatMap((object) => [
        Object.getPrototypeOf(object),
        ...Reflect.ownKeys(object).flatMap((key) => [
          key,
          ...Object.values(Object.getOwnPropertyDescriptor(object, key)),
        ]),
      ]);
  const before = snapshot();
  const limits = { depth: 7, steps: 40, concurrency: 4, resultSize: 120, workSize: 200, valueDepth: 3 };
  const data = { list: [1, { a: [2, 3] }, '$a', JSON.parse('{"__proto__":{"a":1}}')], n: 3 };
  const written = JSON.stringify(data);
  const outcomes = new Set();
  const faults = [];

  for (const batch of fc.sample(level(4), { seed: 1, numRuns: 4000 })) {
    const { seen, actions } = spy();
    try {
      const result = await run(batch, data, { actions: { ...actions, fail: () => Promise.reject(null) }, limits });
      outcomes.add('result');
      const fits = Buffer.byteLength(JSON.stringify(result)) <= limits.resultSize;
      if (!fits || Object.getPrototypeOf(result) !== Object.prototype) faults.push(batch);
    } catch (error) {
      outcomes.add(error.limit ?? error.code);
      // A fault of ours would be wrapped too, and only its cause would tell.
      if (!(error instanceof BatchError) || error.cause) faults.push(batch);
    }
    if (seen.peak > limits.concurrency || seen.calls.length > limits.steps) faults.push(batch);
  }

  t.strictSame(faults, []);
  t.ok(_.isEqualWith(snapshot(), before, (a, b, index) => (index === undefined ? undefined : Object.is(a, b))));
  t.equal(JSON.stringify(data), written);
  const expected = ['result', 'BAD_BATCH', 'UNKNOWN_ACTION', 'ACTION_FAILED', ...Object.keys(limits)];
  t.strictSame([...outcomes].sort(), expected.sort(), 'the batches reach every kind of ending');
});
