/** Not drawn yet. */
export const ColorReliefPainter = undefined;
