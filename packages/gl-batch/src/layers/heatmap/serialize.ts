/** Not serialized yet. */
export const heatmapSerializer = undefined;
