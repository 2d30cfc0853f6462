import type { Path } from '../label.js';
import { Memo } from '../memo.js';

/** Lines that run on from one another. It has no parts once another chain has taken them. */
export type Chain = Path[];

/** Coordinates are within 16 bits, and a key within 31 bits is cheapest to look up. */
const keyOf = (x: number, y: number): number => x * 0x8000 + y;
const startOf = (path: Path): number => keyOf(path[0], path[1]);
const endOf = (path: Path): number => keyOf(path[path.length - 2], path[path.length - 1]);

/** Joins lines with the same text where one starts at another's end, since tiles cut a street at every crossing. */
export class LineJoiner {
  readonly #ends = new Memo<string, [starting: Map<number, Chain>, ending: Map<number, Chain>]>();

  /** Adds a line to a chain that it touches, or else returns a new chain, which later lines may lengthen. */
  add(text: string, line: Path): Chain {
    const [starting, ending] = this.#ends.get(text, () => [new Map(), new Map()]);
    const [start, end] = [startOf(line), endOf(line)];
    const [before, after] = [ending.get(start), starting.get(end)];
    if (before) {
      before.push(line);
      ending.delete(start);
      if (after && after !== before) {
        for (const part of after.splice(0)) before.push(part);
        // Both junctions now lie within the chain, so side streets that meet there are joined no further.
        starting.delete(start);
        starting.delete(end);
        ending.delete(end);
      }
      ending.set(endOf(before[before.length - 1]), before);
    } else if (after) {
      after.unshift(line);
      starting.delete(end);
      starting.set(start, after);
    } else {
      const chain = [line];
      starting.set(start, chain);
      ending.set(end, chain);
      return chain;
    }
    return [];
  }
}

export function chainToPath(chain: Chain): Path {
  if (chain.length === 1) return chain[0];
  const path = chain[0].slice(0, 2);
  for (const part of chain) for (let i = 2; i < part.length; i++) path.push(part[i]);
  return path;
}
