import type { Camera, Projection } from '@tilewright/projection';
import { isLayerVisible, type SourceDefinition, type StyleLayer } from '@tilewright/style';
import type { SourceInfo } from '@tilewright/tile-loader';
import { Tiler, type Tile } from '@tilewright/tiler';

/** The style specification's default `maxzoom` of a GeoJSON source. */
const USUAL_MAXZOOM = 18;
/** Up to this zoom, a simplified tile of that level is true to a pixel. Beyond it, deeper tiles are cut. */
const USUAL_REACH = 19.25;
/** Metres. A steep view loads the tiles from which a building of this height would show. */
const TALLEST_BUILDING = 500;

const NO_TILES: readonly Tile[] = [];

const isSameTile = (a: Tile, b: Tile): boolean =>
  a.xyz[0] === b.xyz[0] && a.xyz[1] === b.xyz[1] && a.xyz[2] === b.xyz[2] && a.wrap === b.wrap && a.zoom === b.zoom;

/** Which tiles of a source the camera needs, nearest first. It is the same list for as long as they are the same. */
export class TileDemand {
  readonly #info: SourceInfo;
  readonly #tiler: Tiler;
  readonly #hasUsualRange: boolean;
  #camera?: Camera;
  #layers?: readonly StyleLayer[];
  #asListed = NO_TILES;
  #wanted = NO_TILES;

  constructor(definition: SourceDefinition, info: SourceInfo) {
    this.#info = info;
    this.#tiler = new Tiler().tileSize(info.tileSize).rounding(info.rounding).wrap(true);
    this.#hasUsualRange = definition.type === 'geojson' && definition.maxzoom == null;
  }

  tilesFor(projection: Projection, layers: readonly StyleLayer[], report: (error: Error) => void): readonly Tile[] {
    const camera = projection.camera();
    if (camera === this.#camera && layers === this.#layers) return this.#wanted;
    this.#camera = camera;
    this.#layers = layers;
    let tiles = NO_TILES;
    try {
      if (layers.some((layer) => isLayerVisible(layer, camera.zoom))) tiles = this.#cover(projection, layers);
    } catch (error) {
      report(error as Error);
    }
    const earlier = this.#asListed;
    if (tiles.length !== earlier.length || !tiles.every((tile, at) => isSameTile(tile, earlier[at]))) {
      this.#asListed = tiles;
      this.#wanted = tiles.toSorted((a, b) => b.xyz[2] - a.xyz[2] || a.distance - b.distance);
    }
    return this.#wanted;
  }

  #cover(projection: Projection, layers: readonly StyleLayer[]): Tile[] {
    const isUsual = this.#hasUsualRange && projection.camera().zoom < USUAL_REACH;
    return this.#tiler
      .zoomRange(0, isUsual ? USUAL_MAXZOOM : this.#info.maxzoom)
      .featureHeight(layers.some(({ type }) => type === 'fill-extrusion') ? TALLEST_BUILDING : 0)
      .getTiles(projection).tiles;
  }
}
