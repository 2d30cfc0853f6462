import { VERSION } from '@tilewright/gl-batch/serializer';
import type { Bytes } from '../packing/collector.js';
import { spawnWorker, type WorkerPort } from '../spawn-worker.js';
import { onAbort } from '../scheduling/job.js';
import { TileError, messageOf } from '../tile-error.js';
import type { TaskInput, TaskName, TaskOutput } from '../worker/tasks.js';
import { fromFault, toFault, type FromWorker } from './messages.js';

export interface ThreadOwner {
  workerUrl?: string | URL;
  /** Milliseconds that a worker may be silent over its work before it counts as dead. */
  patience: number;
  loadFile(url: string): Bytes | Promise<Bytes>;
  onWarning(session: number, error: Error): void;
  /** The thread may take more jobs than before. */
  onRoom(): void;
}

/** One job runs while the next ones wait in the worker, so that it is not idle while the main thread is busy. */
const JOBS = 3;
/** Jobs that wait for glyphs leave the worker free for others. */
const JOBS_WHILE_WAITING = 8;

/** One worker, from its start to its death. */
export class Thread {
  /** How many of the pool's jobs it holds. */
  jobs = 0;
  /** Why it is dead. */
  fault?: TileError;
  readonly #owner: ThreadOwner;
  readonly #calls = new Map<number, [resolve: (output: never) => void, reject: (error: Error) => void]>();
  #port?: WorkerPort;
  #lastId = 0;
  #filesAwaited = 0;
  #hasStarted = false;
  #watchdog?: ReturnType<typeof setTimeout>;

  constructor(owner: ThreadOwner) {
    this.#owner = owner;
    try {
      this.#port = spawnWorker(
        owner.workerUrl,
        (message) => this.#receive(message),
        (cause) => this.#die(cause),
      );
    } catch (error) {
      this.#die(messageOf(error));
    }
  }

  get hasRoom(): boolean {
    return this.jobs < (this.#filesAwaited > 0 ? JOBS_WHILE_WAITING : JOBS);
  }

  /** Runs a task of the worker. After an abort it still settles, once the worker has let go of it. */
  async call<Name extends TaskName>(
    session: number,
    task: Name,
    input: TaskInput<Name>,
    signal?: AbortSignal,
  ): Promise<TaskOutput<Name>> {
    if (this.fault) throw this.fault;
    signal?.throwIfAborted();
    const id = ++this.#lastId;
    this.#port?.post({ type: 'call', id, session, task, input });
    const stopListening = signal && onAbort(signal, () => this.#port?.post({ type: 'abort', id }));
    return new Promise<TaskOutput<Name>>((resolve, reject) => {
      this.#calls.set(id, [resolve, reject]);
      if (this.#calls.size === 1) this.#watch();
    }).finally(stopListening);
  }

  end(fault: TileError): void {
    this.fault ??= fault;
    this.#port?.terminate();
    this.#port = undefined;
    for (const [, reject] of this.#calls.values()) reject(this.fault);
    this.#calls.clear();
    this.#watch();
  }

  #die(cause = 'its file did not load'): void {
    const advice = 'Serve worker.js and its chunks beside the bundle, from the same origin, or pass "workerUrl"';
    this.end(
      this.#hasStarted
        ? new TileError('WORKER_DIED', `could not be built: its worker died (${cause})`)
        : new TileError('WORKER_MISSING', `the tile worker did not start (${cause}). ${advice}`),
    );
  }

  #watch(): void {
    const { patience } = this.#owner;
    const isBusy = this.#calls.size > 0;
    clearTimeout(this.#watchdog);
    if (isBusy && !this.#filesAwaited)
      this.#watchdog = setTimeout(() => this.#die(`silent for ${patience} ms`), patience);
    this.#port?.setBusy?.(isBusy);
  }

  #receive(message: FromWorker): void {
    this.#hasStarted = true;
    if (message.type === 'ready' && message.version !== VERSION) {
      const advice = 'Serve the worker.js and chunks of the installed package, and check "workerUrl"';
      const fault = `the tile worker is version ${message.version}, but the page has ${VERSION}. ${advice}`;
      return this.end(new TileError('VERSION_MISMATCH', fault));
    }
    if (message.type === 'result') {
      const [resolve, reject] = this.#calls.get(message.id) ?? [];
      this.#calls.delete(message.id);
      if (message.fault) reject?.(fromFault(message.fault));
      else resolve?.(message.output as never);
    } else if (message.type === 'warning') this.#owner.onWarning(message.session, fromFault(message.fault));
    else if (message.type === 'file') void this.#sendFile(message.url);
    this.#watch();
  }

  async #sendFile(url: string): Promise<void> {
    this.#filesAwaited++;
    this.#owner.onRoom();
    try {
      const bytes = await this.#owner.loadFile(url);
      this.#port?.post({ type: 'file', url, bytes });
    } catch (error) {
      this.#port?.post({ type: 'file', url, fault: toFault(error) });
    }
    this.#filesAwaited--;
    this.#watch();
  }
}
