/** Not drawn yet. */
export const HillshadePainter = undefined;
