import { BatchRunner, type BatchRunnerOptions, type RunOptions } from './batch-runner.js';
import type { Batch, BatchData, BatchResult } from './language/batch.js';

export interface BatchContext<Caller = unknown> extends BatchRunnerOptions<Caller>, RunOptions<Caller> {
  /** The answer of the last run. Undefined if that run failed. */
  result?: BatchResult;
}

/** Runs one batch with a `BatchRunner`, and leaves the answer in `context.result`. */
export async function runBatch<Caller>(
  context: BatchContext<Caller>,
  batch: Batch,
  data?: BatchData | null,
): Promise<BatchResult> {
  context.result = undefined;
  context.result = await new BatchRunner(context).run(batch, data, context);
  return context.result;
}
