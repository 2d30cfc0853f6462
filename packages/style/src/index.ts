export type * from './documents.js';
export type { PropertySpec } from './properties/property-spec.js';
export type { LayerValues, LightValues } from './properties/property-values.js';
export { StyleError, type StyleErrorCode } from './style-error.js';
export type * from './values.js';
