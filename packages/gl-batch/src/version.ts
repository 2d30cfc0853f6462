/** Tiles must be drawn by the version that built them. `npm run sync` keeps this the same as the manifest's. */
export const VERSION: string = '0.1.0';
