export type { Action, ActionCall, Actions, MatchedAction } from './action-registry.js';
export { BatchError, type BatchErrorCode, type BatchErrorOptions } from './batch-error.js';
export { BatchRunner, type BatchRunnerOptions, type RunOptions } from './batch-runner.js';
export { BatchClient, type BatchClientOptions, type SendOptions } from './http/batch-client.js';
export { createBatchHandler, type BatchHandler, type BatchHandlerOptions } from './http/handler.js';
export { toNodeListener, type NodeRequest, type NodeResponse } from './http/node-listener.js';
export type { Batch, BatchData, BatchResult, Call, Definition, Loop, Next } from './language/batch.js';
export { DEFAULT_LIMITS, type Limits } from './limits.js';
export { runBatch, type BatchContext } from './run-batch.js';
