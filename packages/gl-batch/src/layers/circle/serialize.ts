/** Not serialized yet. */
export const circleSerializer = undefined;
