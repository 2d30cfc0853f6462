import { VERSION } from '@tilewright/gl-batch/serializer';
import { fromFault, toFault, type FromWorker, type ToWorker } from './pool/messages.js';
import { Session } from './worker/session.js';
import { runTask } from './worker/tasks.js';

interface Port {
  postMessage(message: FromWorker, transfer?: Transferable[]): void;
  addEventListener(type: 'message', listener: (event: { data: ToWorker }) => void): void;
}

const port = (
  'postMessage' in globalThis ? globalThis : process.getBuiltinModule('node:worker_threads').parentPort
) as Port;
const sessions = new Map<number, Session>();
const running = new Map<number, AbortController>();
const files = new Map<string, Uint8Array | Promise<Uint8Array>>();
const awaitedFiles = new Map<string, [resolve: (bytes: Uint8Array) => void, reject: (error: Error) => void]>();

function loadFile(url: string): Uint8Array | Promise<Uint8Array> {
  if (!files.has(url)) {
    files.set(url, new Promise((resolve, reject) => awaitedFiles.set(url, [resolve, reject])));
    port.postMessage({ type: 'file', url });
  }
  return files.get(url)!;
}

function receiveFile({ url, bytes, fault }: ToWorker & { type: 'file' }): void {
  const [resolve, reject] = awaitedFiles.get(url)!;
  awaitedFiles.delete(url);
  if (bytes) {
    files.set(url, bytes);
    resolve(bytes);
  } else {
    files.delete(url);
    reject(fromFault(fault!));
  }
}

async function answer({ id, session: key, task, input }: ToWorker & { type: 'call' }): Promise<void> {
  const warn = (error: Error): void => port.postMessage({ type: 'warning', session: key, fault: toFault(error) });
  const session = sessions.get(key) ?? new Session(loadFile, warn, () => sessions.delete(key));
  const controller = new AbortController();
  const transfer: Transferable[] = [];
  sessions.set(key, session);
  running.set(id, controller);
  try {
    const output = await runTask(task, input, { session, signal: controller.signal, transfer });
    controller.signal.throwIfAborted();
    port.postMessage({ type: 'result', id, output }, transfer);
  } catch (error) {
    port.postMessage({ type: 'result', id, fault: toFault(error) });
  }
  running.delete(id);
}

port.addEventListener('message', ({ data }) => {
  if (data.type === 'call') void answer(data);
  else if (data.type === 'file') receiveFile(data);
  else running.get(data.id)?.abort();
});
port.postMessage({ type: 'ready', version: VERSION });
