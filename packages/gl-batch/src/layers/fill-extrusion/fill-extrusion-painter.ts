/** Not drawn yet. */
export const FillExtrusionPainter = undefined;
