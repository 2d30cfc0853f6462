/** Not drawn yet. */
export const SymbolPainter = undefined;
