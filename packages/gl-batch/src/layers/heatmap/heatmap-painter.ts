/** Not drawn yet. */
export const HeatmapPainter = undefined;
