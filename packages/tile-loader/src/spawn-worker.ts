import type { FromWorker, ToWorker } from './pool/messages.js';

/** A Web Worker or a Node worker, alike. */
export interface WorkerPort {
  post(message: ToWorker): void;
  /** In Node, only a busy worker keeps the process alive. */
  setBusy?(isBusy: boolean): void;
  terminate(): void;
}

/** This file stays beside worker.ts, and in the package's main entry, for the relative address to hold. */
export function spawnWorker(
  url: string | URL | undefined,
  onMessage: (message: FromWorker) => void,
  onDeath: (cause?: string) => void,
): WorkerPort {
  if (typeof Worker === 'function') {
    // Bundlers look for exactly this spelling.
    const worker = url
      ? new Worker(url, { type: 'module' })
      : new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => onDeath('a message was lost');
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message);
    };
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  }

  const here = import.meta.url;
  const entry = here.endsWith('.ts') ? '../scripts/worker-from-source.js' : './worker.js';
  const threads = process.getBuiltinModule('node:worker_threads');
  const worker = new threads.Worker(new URL(url ?? entry, here), {
    // A worker refuses the flags that describe the main script's text.
    execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
  });
  worker.on('message', onMessage);
  worker.on('error', (error: Error) => onDeath(error.message));
  worker.on('exit', (code) => onDeath(`exit code ${code}`));
  worker.unref();
  return {
    post: (message) => worker.postMessage(message),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}
