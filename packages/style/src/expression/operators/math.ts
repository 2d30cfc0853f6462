import type { Operator, Operators } from '../call.js';
import { binary, reading, reducing, unary } from './define.js';

const ofOne = (apply: (a: number) => number): Operator => unary('number', 'number', apply);
const ofTwo = (apply: (a: number, b: number) => number): Operator => binary('number', 'number', 'number', apply);

const negate = ofOne((a) => -a);
const subtract = ofTwo((a, b) => a - b);
const AS_IN_JAVASCRIPT = ['sqrt', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'abs', 'floor', 'ceil'] as const;

export const MATH_OPERATORS: Operators = {
  ...Object.fromEntries(AS_IN_JAVASCRIPT.map((name) => [name, ofOne(Math[name])])),
  '+': reducing(0, (a, b) => a + b),
  '*': reducing(1, (a, b) => a * b),
  min: reducing(Infinity, Math.min),
  max: reducing(-Infinity, Math.max),
  '-': (call) => (call.count === 1 ? negate : subtract)(call),
  '/': ofTwo((a, b) => a / b),
  '%': ofTwo((a, b) => a % b),
  '^': ofTwo(Math.pow),
  ln: ofOne(Math.log),
  // As quotients, to round as MapLibre does: `floor` above them would show the last bit.
  log2: ofOne((a) => Math.log(a) / Math.LN2),
  log10: ofOne((a) => Math.log(a) / Math.LN10),
  // Halves round away from zero.
  round: ofOne((a) => (a < 0 ? -Math.round(-a) : Math.round(a))),
  e: reading('number', 0, () => Math.E),
  pi: reading('number', 0, () => Math.PI),
  ln2: reading('number', 0, () => Math.LN2),
};
