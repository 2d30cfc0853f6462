export { findLabels } from './find-labels.js';
export { DRAWN_MARGIN, LabelFigure } from './label-figure.js';
export { LabelLayer } from './label-layer.js';
export { isSameTile, labelAt, sortKeyAt, type LabelRun } from './label-order.js';
export {
  ICON,
  TEXT,
  type LabelOrder,
  type LabelRules,
  type Overlap,
  type Part,
  type PartRules,
} from './label-rules.js';
export { LabelSheet, type FadeClock, type SheetFeatures, type SheetPlace } from './label-sheet.js';
export type { LabelTable } from './label-table.js';
export { drift, Lens, type LabelView } from './lens.js';
export { packLabels, type PackOptions } from './pack-labels.js';
export { Placer, type PlacementFrame } from './placer.js';
export type { Pose } from './pose.js';
