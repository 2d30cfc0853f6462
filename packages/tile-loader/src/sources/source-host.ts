import type { Network } from '../network/network.js';
import type { Thread } from '../pool/thread.js';
import type { WorkerPool } from '../pool/worker-pool.js';
import type { Job } from '../scheduling/job.js';
import { TileError, blame, isSetUpFault } from '../tile-error.js';
import type { LayoutOptions } from '../worker/session.js';
import type { TaskInput, TaskName, TaskOutput } from '../worker/tasks.js';

export type Call = <Name extends TaskName>(task: Name, input: TaskInput<Name>) => Promise<TaskOutput<Name>>;

/** What a source may use of its loader: the network, and workers that know the current layers. */
export class SourceHost {
  readonly network: Network;
  /** Tells this source from the pool's others. */
  readonly session: number;
  /** Reports a fault that does not stop the source. */
  readonly warn: (error: Error) => void;
  /** Counts the calls of `setLayout`. */
  revision = 0;
  readonly #pool: WorkerPool;
  readonly #life = new AbortController();
  readonly #sent = new WeakMap<Thread, number>();
  #layout: LayoutOptions = { layers: [] };
  #json = '';

  constructor(pool: WorkerPool, warn: (error: Error) => void) {
    this.#pool = pool;
    this.network = pool.network;
    this.warn = warn;
    this.session = pool.openSession(warn);
  }

  /** Aborts when the loader is terminated. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get layout(): LayoutOptions {
    return this.#layout;
  }

  /** A glyph range or a font, at once if a worker has had it before. */
  readonly loadFile = (url: string): ReturnType<WorkerPool['loadFile']> => this.#pool.loadFile(url);

  setLayout(changes: Partial<LayoutOptions>): void {
    const layout = { ...this.#layout, ...changes };
    const { layers, spriteData, glyphs, fontFaces, localIdeographs, globalState, pixelRatio } = layout;
    if (!Array.isArray(layers)) throw new TileError('INVALID_ARGUMENT', '"layers" must be an array of style layers');
    this.#json = JSON.stringify({
      layers: layers.map((layer) => layer.definition ?? layer),
      spriteData: spriteData && { meta: spriteData.meta },
      glyphs,
      fontFaces,
      localIdeographs,
      globalState,
      pixelRatio,
    });
    this.#layout = layout;
    this.revision++;
  }

  /** Has every worker compile the layers now, while the first tiles are on their way. */
  warmUp(): void {
    for (const thread of this.#pool.threads) this.#sendLayout(thread);
  }

  /** Calls tasks on one worker. `subject` names what they work on, for errors. */
  async run<Value>(
    subject: string,
    job: Job,
    work: (call: Call, thread: Thread) => Promise<Value>,
    slot?: number,
  ): Promise<Value> {
    const onThread = (thread: Thread): Promise<Value> =>
      work((task, input) => {
        this.#sendLayout(thread);
        return thread.call(this.session, task, input, job.signal);
      }, thread);
    try {
      return await this.#pool.run(job, onThread, slot);
    } catch (error) {
      job.signal.throwIfAborted();
      // These are the same for every tile, and no tile's fault.
      throw isSetUpFault(error) || (error as Error).name === 'StyleError' ? error : blame(subject, error);
    }
  }

  close(reason: TileError): void {
    this.#life.abort(reason);
    this.#pool.closeSession(this.session);
  }

  #sendLayout(thread: Thread): void {
    if (this.#sent.get(thread) === this.revision || this.signal.aborted) return;
    this.#sent.set(thread, this.revision);
    // If the worker is dead, the call that needs the layers will say so.
    thread.call(this.session, 'setLayout', [this.#json, this.revision]).catch(() => {});
  }
}
