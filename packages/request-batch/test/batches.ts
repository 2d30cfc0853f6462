import { setImmediate as tick } from 'node:timers/promises';
import { BatchRunner } from '../src/index.js';

export const echo = (params) => params;
const never = () => new Promise(() => {});
export const run = (batch, data?, { actions = {}, limits = {}, ...options } = {}) =>
  new BatchRunner({ actions: { echo, never, ...actions }, limits }).run(batch, data, options);
export const failureOf = (promise) => promise.then(() => Promise.reject(new Error('expected a failure')), echo);
/** Runs `actions` with `value` as their local context. */
export const given = (value, actions) => ({ echo: { '()': value, ...actions } });
export const loop = (on, body, limit?) => ({ loop: { '()': { on, limit }, '{}': body } });
export const inTurn = (...levels) => levels.reduceRight((next, level) => ({ '{}': level, next }));

/** An action that records its calls, and how many were under way at once. */
export function spy() {
  const seen = { calls: [], now: 0, peak: 0 };
  async function slow(params) {
    seen.calls.push(params);
    seen.peak = Math.max(seen.peak, ++seen.now);
    await tick();
    seen.now--;
    return params;
  }
  return { seen, actions: { slow } };
}
