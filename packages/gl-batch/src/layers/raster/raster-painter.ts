/** Not drawn yet. */
export const RasterPainter = undefined;
