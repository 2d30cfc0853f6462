import type { Bytes } from '../packing/collector.js';
import { TileError, messageOf, type TileErrorCode } from '../tile-error.js';

/** An error as it crosses threads, which would otherwise lose its name and code. */
export interface Fault {
  name: string;
  message: string;
  code?: string;
}

export type ToWorker =
  | { type: 'call'; id: number; session: number; task: string; input: unknown }
  | { type: 'abort'; id: number }
  | { type: 'file'; url: string; bytes?: Bytes; fault?: Fault };

export type FromWorker =
  | { type: 'ready'; version: string }
  | { type: 'result'; id: number; output?: unknown; fault?: Fault }
  | { type: 'warning'; session: number; fault: Fault }
  | { type: 'file'; url: string };

export function toFault(error: unknown): Fault {
  const { name = 'Error', code } = Object(error) as Partial<Fault>;
  return { name, code, message: messageOf(error) };
}

export function fromFault({ name, code, message }: Fault): Error {
  if (name !== 'TileError') return Object.assign(new Error(message), { name, code });
  return new TileError(code as TileErrorCode, message);
}
