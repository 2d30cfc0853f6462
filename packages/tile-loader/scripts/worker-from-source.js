// The worker's entry where the package runs unbuilt under tsx, whose hooks do not reach new threads.
import { register } from 'tsx/esm/api';

register();
await import('../src/worker.ts');
