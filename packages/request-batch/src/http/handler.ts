import { BatchError, disclose } from '../batch-error.js';
import { BatchRunner, type BatchRunnerOptions } from '../batch-runner.js';
import { Deadline } from '../deadline.js';
import { checkHead, readBody } from './read-request.js';
import { encodeError, respond } from './wire.js';

export interface BatchHandlerOptions<Caller = unknown, Native = unknown> extends BatchRunnerOptions<Caller> {
  /**
   * Says who is asking, before the body is read. Throw a `BatchError` to turn the request away.
   * `native` is the handler's second argument: under `toNodeListener`, the Node or Express request.
   */
  identify?(request: Request, native: Native): Caller | Promise<Caller>;
  /** Hears of every failed request, with the original `cause`. By default, those of status 500 and up are logged. */
  onError?(error: BatchError, request: Request): unknown;
}

/** Never rejects: every failure is a response. */
export type BatchHandler<Native = unknown> = (request: Request, native?: Native) => Promise<Response>;

function logServerFault(error: BatchError): void {
  if (error.status >= 500) console.error(error);
}

export function createBatchHandler<Caller = unknown, Native = unknown>(
  options: BatchHandlerOptions<Caller, Native> = {},
): BatchHandler<Native> {
  const runner = new BatchRunner(options);
  const { limits } = runner;
  const { identify, onError = logServerFault } = options;

  async function callerOf(request: Request, native: Native): Promise<Caller | undefined> {
    try {
      return await identify?.(request, native);
    } catch (thrown) {
      throw disclose(thrown, 'SERVER_FAILED');
    }
  }

  async function answer(request: Request, native: Native): Promise<string> {
    checkHead(request, limits);
    const arrival = new Deadline(limits);
    const { caller, batch, data } = await arrival.race(
      async () => ({ caller: await callerOf(request, native), ...(await readBody(request, limits, arrival.signal)) }),
      request.signal,
    );
    return JSON.stringify({ result: await runner.run(batch, data, { caller, signal: request.signal }) });
  }

  async function report(error: BatchError, request: Request): Promise<void> {
    try {
      await onError(error, request);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  return async (request, native) => {
    try {
      return respond(await answer(request, native as Native), 200);
    } catch (thrown) {
      const error = thrown instanceof BatchError ? thrown : disclose(thrown, 'SERVER_FAILED');
      void report(error, request);
      return respond(encodeError(error), error.status);
    }
  };
}
