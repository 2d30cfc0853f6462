import type { StyleLayer } from '@tilewright/style';
import type { Anchor, Frame } from '../../frame/frame.js';
import type { TileRow, TileRows } from '../../frame/tile-rows.js';
import type { Tile } from '../../frame/tileset.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { TextureArray, TextureLayer } from '../../gpu/texture-array.js';
import { numberChannel } from '../../serializer/channel.js';
import { QuadPainter } from '../quads/quad-painter.js';
import { fillSquare, toMap, withinTile, type Quad } from '../quads/quad.js';
import { adjustColors } from './adjust-colors.js';
import { Fades, type Patch } from './fades.js';
import { fitPicture } from './fit-picture.js';
import { RasterContext } from './raster-context.js';
import fragment from './raster.frag.glsl';
import { warpBetween } from './warp.js';

/** Degrees of pitch beyond which tiles are filtered along their slant. It would blur a flat map. */
const SLANT_PITCH = 20;
/** Stands for an infinity, in map pixels or milliseconds, that a shader can compute with. */
const FAR = 1e20;
const NO_BOX = [-FAR, -FAR, FAR, FAR];
const NO_FADE = [-1, -FAR];

export class RasterPainter extends QuadPainter<StyleLayer<'raster'>> {
  readonly #context: RasterContext;
  readonly #fades: Fades;
  /** When the quads were made. Their times count from this. */
  #madeAt = 0;
  #latestFade = -Infinity;

  constructor(gpu: Gpu, layer: StyleLayer<'raster'>) {
    const { paint } = layer;
    const channels = {
      opacity: numberChannel(paint, 'raster-opacity'),
      hue: numberChannel(paint, 'raster-hue-rotate'),
      saturation: numberChannel(paint, 'raster-saturation'),
      contrast: numberChannel(paint, 'raster-contrast'),
      darkest: numberChannel(paint, 'raster-brightness-min'),
      brightest: numberChannel(paint, 'raster-brightness-max'),
    };
    super(gpu, layer, channels, 2);
    this.#context = gpu.service(RasterContext);
    this.#fades = new Fades(this.#context.arrivals);
  }

  override prepare(frame: Frame, tiles: TileRows): boolean {
    const { values } = this;
    const duration = this.#fadeDuration(frame);
    // Once the last fade is over, the tiles that faded out are let go.
    if (this.#latestFade > -Infinity && frame.time - this.#latestFade >= duration) this.tiles = undefined;
    if (!super.prepare(frame, tiles) || values.level('opacity') === 0) return false;
    frame.isAnimating ||= this.#latestFade > -Infinity;
    adjustColors(values);
    values.own[4] = frame.time - this.#madeAt;
    values.own[5] = duration || 1;
    values.own[6] = values.level('opacity');
    this.shadeWith(fragment);
    return true;
  }

  protected quadsOf(rows: readonly TileRow[], frame: Frame): Quad[] {
    const tiles = rows.filter(({ data }) => data.raster && !data.raster.corners);
    const patches = this.#fades.follow(tiles, frame.time, this.#fadeDuration(frame));
    this.#madeAt = frame.time;
    this.#latestFade = patches.reduce((latest, { start }) => Math.max(latest, start), -Infinity);
    return [
      ...patches.flatMap((patch) => this.#tileQuad(patch, frame.anchor) ?? []),
      ...rows.flatMap((row) => this.#imageQuads(row, frame.anchor)),
    ];
  }

  protected setSampling(array: TextureArray, { zoom, camera }: Frame): void {
    const { gl } = this.gpu;
    const { paint } = this.layer;
    const { anisotropy } = this.#context;
    const hasMipmaps = array.shape.levels > 1;
    const isNearest = paint.resampling(zoom) === 'nearest' || paint['raster-resampling'](zoom) === 'nearest';
    array.set(gl.TEXTURE_MAG_FILTER, isNearest ? gl.NEAREST : gl.LINEAR);
    array.set(gl.TEXTURE_MIN_FILTER, hasMipmaps ? gl.LINEAR_MIPMAP_NEAREST : gl.LINEAR);
    if (anisotropy && hasMipmaps) array.set(anisotropy[0], camera.pitch > SLANT_PITCH ? anisotropy[1] : 1);
  }

  /** A painter that is asked for no fades makes only those that the style asks for by name. */
  #fadeDuration({ zoom, fadeDuration }: Frame): number {
    const duration = this.layer.paint['raster-fade-duration'];
    return fadeDuration > 0 || duration.isSet ? duration(zoom) : 0;
  }

  #tileQuad(patch: Patch, anchor: Anchor): Quad | undefined {
    const { tile, from = tile, start } = patch;
    const layer = this.#holdPicture(tile);
    if (!layer) return;
    const earlier = patch.from && this.#holdPicture(from);
    // One draw reads one array, so a tile replaces one of another size at once.
    const canFade = start > -Infinity && (!earlier || earlier.array === layer.array);
    return {
      layer,
      details: canFade ? [earlier?.index ?? -1, start - this.#madeAt] : NO_FADE,
      ...fillSquare(patch, anchor, (...at) => [...withinTile(patch, tile, ...at), ...withinTile(patch, from, ...at)]),
    };
  }

  #imageQuads({ tile, wrap }: TileRow, anchor: Anchor): Quad[] {
    const corners = tile.data.raster?.corners;
    const layer = corners?.length === 4 && this.#holdPicture(tile);
    if (!layer) return [];
    const { cells, at } = warpBetween(corners);
    return Array.from({ length: cells ** 2 }, (_, cell) => ({
      layer,
      details: NO_FADE,
      box: NO_BOX,
      corner(across, down) {
        const u = ((cell % cells) + across) / cells;
        const v = (Math.floor(cell / cells) + down) / cells;
        const [x, y, weight] = at(u, v);
        return [...toMap(anchor, 0, x + wrap, y), weight, u, v];
      },
    }));
  }

  #holdPicture({ data }: Tile): TextureLayer | undefined {
    const { gl, maxTextureSize } = this.gpu;
    const { image, corners } = data.raster!;
    const area = image.width * image.height;
    // A bitmap that was closed has no size.
    if (!area) return;
    if ('data' in image && image.data.length !== 4 * area) {
      return this.refuse('INVALID_ARGUMENT', 'a picture whose "data" is not 4 bytes a pixel');
    }
    const [width, height] = [image.width, image.height].map((side) => Math.min(side, maxTextureSize));
    const levels = corners ? 1 : 32 - Math.clz32(width | height);
    return this.hold(data, { format: gl.RGBA8, texelBytes: 4, width, height, levels }, (index) => {
      if (!image.width) return;
      const texels = fitPicture(image, width, height);
      gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 0, 0, index, width, height, 1, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    });
  }
}
