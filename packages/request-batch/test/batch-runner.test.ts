import { getEventListeners, once } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import * as fc from 'fast-check';
import _ from 'lodash';
import t from 'tap';
import { BatchRunner, runBatch } from '../src/index.js';
import { echo, failureOf, given, inTurn, loop, run, spy } from './batches.js';

t.test("tinybatch's examples", async (t) => {
  t.test('projects, then their stories, then their time logs', async (t) => {
    const projects = [{ _id: 'p1' }, { _id: 'p2' }, { _id: 'p1' }];
    const stories = { list: [{ _id: 's1' }, { _id: 's2' }] };
    const answers = {
      'projects.getReconciliationProjects': projects,
      'stories.stories_for_projects': stories,
      'timelogs.storytimelogs': [8],
    };
    const calls = [];
    const action = async (name, params) => (calls.push(params), answers[name]);
    const context = { actions: { api: { match: '.*', action } } };
    await runBatch(context, {
      'projects.getReconciliationProjects': {
        save: 'projects',
        pluck: { '()': ['_id'], union: 'idProjects' },
        next: {
          'stories.stories_for_projects': {
            '()': { projectids: '$idProjects', allStatuses: true },
            save: 'stories',
            pluck: { '()': ['list._id'], union: 'idStories' },
            next: { 'timelogs.storytimelogs': { '()': { id: '$idStories', opt_unfixed: true }, save: 'timelogs' } },
          },
        },
      },
      next: { omit: ['idProjects', 'idStories'] },
    });
    t.strictSame(context.result, { projects, stories, timelogs: [8] });
    t.strictSame(calls, [
      undefined,
      { projectids: ['p1', 'p2'], allStatuses: true },
      { id: ['s1', 's2'], opt_unfixed: true },
    ]);
  });

  t.test('both short forms', async (t) => {
    const after = (omit) => run({ ...given(1, { save: ['a', 'b', 'c'] }), next: { omit } });
    t.strictSame(await after('a'), { b: 1, c: 1 });
    t.strictSame(await after({ '()': 'a' }), { b: 1, c: 1 });
    t.strictSame(await after(['a', 'b', 'absent']), { c: 1 });
    t.strictSame(await after({ '()': ['a', 'c'] }), { b: 1 });

    const { seen, actions } = spy();
    t.strictSame(await run({ slow: [1, null, '$x', { '()': [4], save: 'a' }] }, { x: 3 }, { actions }), { a: [4] });
    t.match(seen, { calls: [1, null, 3, [4]], peak: 4 });
  });

  t.test('pluck, compact, union', async (t) => {
    const teams = [{ users: [{ id: 1 }, {}, { id: 2 }] }, { users: { id: 1 } }, {}];
    const pluck = { '()': ['users.id'], save: 'raw', compact: { union: 'res' } };
    t.strictSame(await run(given(teams, { pluck })), { raw: [1, undefined, 2, 1, undefined], res: [1, 2] });
    t.strictSame(await run(given(teams, { pluck: 'users.id', compact: {} })), {}, 'neither stores anything');
  });

  t.test('a loop with three threads, and in series by default', async (t) => {
    const on = [{ v: 1 }, { v: 2 }, { v: 3 }, { v: 4 }];
    for (const limit of [3, undefined]) {
      const { seen, actions } = spy();
      t.strictSame(await run(loop(on, { slow: { '()': '$loop', union: 'result' } }, limit), {}, { actions }), {
        result: on,
      });
      t.equal(seen.peak, limit ?? 1);
    }
  });

  t.test('next with a condition', async (t) => {
    const next = { '()': { if: '$outer' }, '{}': given({ v: '$outer.something' }, { save: 'inner' }) };
    const outer = { something: 7 };
    t.strictSame(await run(given(outer, { save: 'outer', next })), { outer, inner: { v: 7 } });
    for (const outer of [0, '', null, false]) t.strictSame(await run(given(outer, { save: 'outer', next })), { outer });
    t.strictSame(await run(given([], { save: 'outer', next })), { outer: [], inner: { v: undefined } });
    t.strictSame(await run({ next: { ...next, next: given(1, { save: 'later' }) } }), {});
  });

  t.test('a wrapper with a named and a wildcard action', async (t) => {
    const actions = {
      internalApi: { match: '.*', action: async (name, params) => `${name}(${params})` },
      myFunction1: async (params) => params.a + params.b,
    };
    const context = { actions };
    const batch = { myFunction1: { '()': { a: '$a', b: 2 }, save: 'sum' }, 'any.name': { '()': 5, save: 'other' } };
    await runBatch(context, batch, { a: 1 });
    t.strictSame(context.result, { sum: 3, other: 'any.name(5)' });
    await runBatch(context, {});
    t.strictSame(context.result, {}, 'a second run starts empty');
    await t.rejects(runBatch(context, { save: null }));
    t.equal(context.result, undefined);
  });
});

t.test('levels', async (t) => {
  const { seen, actions } = spy();
  const batch = { next: { slow: 'last' }, slow: { '()': 'a', slow: 'nested' }, '{}': [{ slow: 'b' }, { slow: 'c' }] };
  await run(batch, {}, { actions });
  t.strictSame(seen.calls, ['a', 'b', 'c', 'nested', 'last'], 'next waits for nested actions too');
  t.equal(seen.peak, 3, '{} is on the same level');
  t.strictSame(await run(given(1, { '{}': { save: 'a' }, next: { save: 'b' } })), { a: 1, b: undefined });
  t.strictSame(await run(given({ v: 1 }, { next: { '()': { if: '$v' }, save: 'b' } })), {}, 'if sees no local');
  t.strictSame(await run(given(1, { save: { '()': 'a', push: 'b' } })), { a: 1, b: [1] });
});

t.test('variables', async (t) => {
  const read = async (params, data?) => (await run(given(params, { save: 'out' }), data)).out;
  const batch = inTurn(
    given('batch', { save: ['a', 'b', 'c'] }),
    given({ a: null }, given(['$a', '$b', '$c', '$d', '$'], { save: 'out' })),
  );
  t.strictSame((await run(batch, { a: 'data', b: 0 })).out, [null, 0, 'batch', undefined, { a: null }]);
  t.strictSame(await read(['$w.n.1', '$w.n.length', '$w.x.y'], { w: { n: [5, 6] } }), [6, 2, undefined]);
  t.strictSame(await read({ $key: ['$$5', '$$', '$$$x', 'a$b'] }), { $key: ['$5', '$', '$$x', 'a$b'] });

  const text = ['$secret', '$$x', { '()': '$secret', never: {} }];
  t.strictSame(await read('$text', { text, secret: 1 }), text, 'data stays data');
  t.strictSame(await run(loop('$text', given('$loop', { push: 'out' })), { text, secret: 1 }), { out: text });
});

t.test('built-ins', async (t) => {
  t.test('union, concat and compact agree with Lodash', async (t) => {
    const list = fc.array(fc.constantFrom(0, 1, 2, '1', '', null, false, NaN, 'a'));
    const moves = fc.array(fc.tuple(fc.constantFrom('union', 'concat', 'compact', 'push', 'save'), list), {
      minLength: 1,
    });
    const oracle = {
      union: _.union,
      concat: _.concat,
      compact: (all, items) => _.concat(all, _.compact(items)),
      push: (all, items) => [...all, items],
      save: (_all, items) => items,
    };
    const property = fc.asyncProperty(moves, async (moves) => {
      const levels = moves.map(([name, items]) => given(items, { [name]: name === 'compact' ? { concat: 'x' } : 'x' }));
      const x = moves.reduce((all, [name, items]) => oracle[name](all, items), []);
      return _.isEqual(await run(inTurn(...levels)), { x });
    });
    await t.resolves(fc.assert(property, { seed: 1, numRuns: 200 }));
  });

  t.test('a list never changes under whoever holds it', async (t) => {
    const actions = { cached: () => Object.freeze([1, 2]), drain: (ids) => ids.splice(0) };
    const batch = inTurn(
      { cached: { save: 'a' } },
      loop('$a', { push: 'a' }),
      { drain: '$a' },
      loop('$a', { push: 'a' }),
    );
    t.strictSame(await run(batch, {}, { actions }), { a: [1, 2, 1, 2, 1, 2, 1, 2] });
  });

  const ways = [{ id: 1, nodes: [[2], 3] }, [{ id: 4, nodes: [5] }]];
  const pluck = async (paths) => (await run(given(ways, { pluck: { '()': paths, save: 'out' } }))).out;
  t.strictSame(await pluck(['id', 'nodes']), [1, 4, 2, 3, 5]);
  t.strictSame(await pluck('nodes.0'), [2, 5]);
  t.strictSame(await run({ union: 'a', concat: 'b', pluck: { '()': 'id', save: 'c' } }), { a: [], b: [], c: [] });
  t.strictSame(await run(given(1, { save: 'a', next: given(2, { concat: 'a' }) })), { a: [1, 2] });
  t.strictSame(await run(loop([{ id: 7 }], { save: '$loop.id' })), { 7: { id: 7 } });
  t.strictSame(await run(loop('$absent', { push: 'a' })), {});
  t.strictSame(await run(loop([[1, 2], [3]], loop('$loop', [{ next: given('$loop', { push: 'a' }) }]))), {
    a: [1, 2, 3],
  });
  const counted = { loop: { ...loop([1, 2], { push: 'a' }).loop, next: given('$a.length', { save: 'n' }) } };
  t.strictSame(await run(counted), { a: [1, 2], n: 2 });
});

t.test("the app's actions", async (t) => {
  const fits = (match, name) =>
    run({ [name]: {}, next: { [name]: {} } }, {}, { actions: { label: { match, action: echo } } }).then(
      () => true,
      () => false,
    );
  t.equal(await fits('osm\\..+', 'osm.ways'), true);
  t.equal(await fits('osm\\..+', 'admin.osm.ways'), false);
  t.equal(await fits('a|b', 'ab'), false);
  t.equal(await fits('^osm\\.', 'osm.ways'), true);
  t.equal(await fits(/ways/g, 'osm.ways'), true);
  t.equal(await fits('osm', 'label'), false);

  const actions = { who: (_params, { caller, path }) => [caller, path] };
  t.strictSame(await run({ next: { who: { save: 'a' } } }, { caller: 'bob' }, { actions, caller: 'ann' }), {
    a: ['ann', 'next > who'],
  });

  for (const options of [
    { actions: { save: echo } },
    { actions: { next: echo } },
    { actions: { a: null } },
    { actions: { a: { match: '(', action: echo } } },
    { limits: { steps: 0 } },
    { limits: { time: NaN } },
    { limits: { maxSteps: 5 } },
  ]) {
    t.throws(() => new BatchRunner(options), { code: 'BAD_OPTIONS' });
  }
});

t.test('a wrong batch is refused, with its path, before anything runs', async (t) => {
  const { seen, actions } = spy();
  for (const [batch, path, code = 'BAD_BATCH'] of [
    [{ echo: { next: { pluck: {} } } }, 'echo > next > pluck'],
    [{ next: { '()': { if: false }, nope: [] } }, 'next > nope', 'UNKNOWN_ACTION'],
    [{ omit: ['a', true] }, 'omit[1]'],
    [{ echo: [[1]] }, 'echo[0]'],
    [{ echo: '$a..b' }, 'echo'],
    [{ echo }, 'echo'],
    [{ save: 'a.b' }, 'save'],
    [{ pluck: { '()': ['$a', {}] } }, 'pluck'],
    [{ compact: 'a' }, 'compact'],
    [{ '()': 1 }, '()'],
    [{ '{}': '$batch' }, '{}'],
    [{ next: '$batch' }, 'next'],
    [{ next: { '()': { unless: 1 } } }, 'next'],
    [{ loop: { '{}': {} } }, 'loop'],
    [{ loop: { '()': { on: [] } } }, 'loop'],
    [loop('text', {}), 'loop'],
    [loop([], {}, 0), 'loop'],
    [loop([], { nope: 1 }), 'loop > {} > nope', 'UNKNOWN_ACTION'],
    [{ ['x'.repeat(201)]: 1 }, `${'x'.repeat(40)}…`],
  ]) {
    const error = await failureOf(run({ slow: 1, ...batch }, {}, { actions }));
    t.strictSame([error.code, error.path, error.message.startsWith(`${path}: `)], [code, path, true]);
  }
  for (const batch of [null, [], 'a']) t.throws(() => new BatchRunner().check(batch), { code: 'BAD_BATCH' });
  await t.rejects(run({ slow: 1 }, [], { actions }), { code: 'BAD_BATCH', message: /^data must be/ });
  t.strictSame(seen.calls, []);
  await t.rejects(run(loop('$a', {}), { a: 5 }), { code: 'BAD_BATCH', path: 'loop' });
});

t.test('names from prototypes are only names', async (t) => {
  for (const name of ['__proto__', 'constructor', 'toString', 'hasOwnProperty']) {
    await t.rejects(run({ [name]: {} }), { code: 'UNKNOWN_ACTION' });
    const paths = [`$${name}`, `$a.${name}`, `$b.${name}`];
    t.strictSame(await run(given(paths, { compact: { save: 'a' } }), { a: {}, b: [] }), { a: [] });
    t.strictSame(await run(given([{}], { pluck: { '()': name, save: 'a' } })), { a: [undefined] });
    const result = await run(given({ [name]: { x: 1 } }, { save: name }));
    t.equal(JSON.stringify(result), `{"${name}":{"${name}":{"x":1}}}`);
    t.equal(Object.getPrototypeOf(result), Object.prototype);
  }
});

t.test('paths see no more than JSON would', async (t) => {
  const when = new Date(0);
  const actions = { user: () => ({ hash: 'secret', toJSON: () => ({ when }) }) };
  const user = { pluck: { '()': ['hash', 'when'], save: 'a' }, ...given(['$hash', '$when'], { save: 'b' }) };
  t.strictSame(await run({ user }, {}, { actions }), { a: [undefined, when], b: [undefined, when] });
});

t.test('a failure aborts the rest', async (t) => {
  const cause = new Error('password rejected');
  const signals = [];
  const { seen, actions: spied } = spy();
  const actions = {
    ...spied,
    wait: (_params, { signal }) => (signals.push(signal), once(signal, 'abort')),
    fail: () => Promise.reject(cause),
    big: () => 1n,
  };
  const error = await failureOf(run({ wait: { slow: 1 }, never: {}, fail: {}, next: { slow: 2 } }, {}, { actions }));
  t.match(error, { code: 'ACTION_FAILED', path: 'fail', message: /^fail: the action failed$/ });
  t.equal(error.cause, cause);
  t.equal(signals[0].reason, error);

  await t.rejects(run({ slow: 3 }, {}, { actions, signal: AbortSignal.abort() }), { code: 'ABORTED' });
  await t.rejects(run({ big: { save: 'a' } }, {}, { actions }), { code: 'ACTION_FAILED', path: 'big > save' });
  await tick();
  t.strictSame(seen.calls, []);

  const { signal } = new AbortController();
  await run({ echo: 1 }, {}, { signal });
  t.strictSame(getEventListeners(signal, 'abort'), []);
});
