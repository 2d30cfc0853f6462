// The real worker, except that it dies at its first vector tile if it was started as mortal.
import { getEnvironmentData, parentPort, threadId } from 'node:worker_threads';

await import('../scripts/worker-from-source.js');
parentPort.on('message', ({ task }) => {
  if (task === 'vector' && getEnvironmentData('isMortal')) throw new Error(`thread ${threadId} is out of luck`);
});
