/** Not drawn yet. */
export const CirclePainter = undefined;
