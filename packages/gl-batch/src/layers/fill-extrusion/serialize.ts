/** Not serialized yet. */
export const fillExtrusionSerializer = undefined;
