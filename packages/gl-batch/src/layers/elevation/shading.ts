// What is fetched on demand. It imports nothing that the map has loaded already, which would split that off as well.
export { bandsOf } from '../color-relief/bands.js';
export { default as reliefShader } from '../color-relief/color-relief.frag.glsl';
export { default as hillshadeShader } from '../hillshade/hillshade.frag.glsl';
export { measureSlopes } from '../hillshade/slopes.js';
export { ElevationTiles } from './elevation-tiles.js';
export { readHeights } from './surroundings.js';
