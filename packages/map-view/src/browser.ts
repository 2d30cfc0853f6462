export { Projection } from '@tilewright/projection';
export { Tiler } from '@tilewright/tiler';
export * from './index.js';
