export * from './label.js';
export { sizeAt, sizeZooms } from './label-size.js';
