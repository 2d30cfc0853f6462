import {
  Serializer,
  packTile,
  type FeatureReader,
  type SerializerOptions,
  type TileCoords,
  type TileData,
} from '@tilewright/gl-batch/serializer';
import { propertiesRead, type LayerDefinition } from '@tilewright/style';

/** The part of a style that shapes a source's tiles. */
export type LayoutOptions = Omit<SerializerOptions, 'loadFile' | 'onError'>;

export interface TaskContext {
  session: Session;
  signal: AbortSignal;
  /** What the task's output moves to the main thread, uncopied. */
  transfer: Transferable[];
}

export interface SerializedTile {
  data: TileData;
  /** The size of `data`. */
  byteLength: number;
  /** Which of the loader's sets of layers it was laid out for. */
  revision: number;
}

interface Layout {
  serializer: Serializer;
  layers: LayerDefinition[];
  revision: number;
}

/** What a worker keeps for one loader. */
export class Session {
  readonly warn: (error: Error) => void;
  readonly close: () => void;
  readonly #loadFile: SerializerOptions['loadFile'];
  readonly #properties = new Map<string, ReadonlySet<string> | undefined>();
  #layout?: Layout | Error;

  constructor(loadFile: SerializerOptions['loadFile'], warn: (error: Error) => void, close: () => void) {
    this.#loadFile = loadFile;
    this.warn = warn;
    this.close = close;
  }

  setLayout(json: string, revision: number): void {
    const options = JSON.parse(json) as LayoutOptions & { layers: LayerDefinition[] };
    this.#properties.clear();
    try {
      const serializer = new Serializer({ ...options, loadFile: this.#loadFile, onError: this.warn });
      this.#layout = { serializer, layers: options.layers, revision };
    } catch (error) {
      this.#layout = error as Error;
    }
  }

  /** The properties that the style reads in a source layer, or undefined where it may read any. */
  propertiesIn(sourceLayer: string): ReadonlySet<string> | undefined {
    if (!this.#properties.has(sourceLayer)) {
      const layers = this.#current().layers.filter((layer) => (layer['source-layer'] ?? '') === sourceLayer);
      const reads = layers.map((layer) => propertiesRead(layer));
      const names = reads.includes(undefined) ? undefined : new Set(reads.flatMap((read) => [...read!]));
      this.#properties.set(sourceLayer, names);
    }
    return this.#properties.get(sourceLayer);
  }

  async serialize(read: FeatureReader, coords: TileCoords, { signal, transfer }: TaskContext): Promise<SerializedTile> {
    signal.throwIfAborted();
    const { serializer, revision } = this.#current();
    const data = await serializer.serializeTile(read, coords);
    signal.throwIfAborted();
    const buffers = packTile(data);
    transfer.push(...buffers);
    return { data, byteLength: buffers.reduce((sum, { byteLength }) => sum + byteLength, 0), revision };
  }

  #current(): Layout {
    if (this.#layout instanceof Error) throw this.#layout;
    return this.#layout!;
  }
}
