import type { Mesh } from './tile-data.js';
import type { TileFeature } from './tile-feature.js';
import { WordList } from './word-list.js';

/** WebGL2 reads the highest 16-bit index as a restart, so it can name no vertex. */
const MOST_NARROW_VERTICES = 0xffff;

/** Gathers one mesh: a layer type writes a feature's vertices and indices, and then ends its row. */
export class MeshBuilder {
  readonly vertices = new WordList();
  readonly extras = new WordList();
  /** The indices of each part. */
  readonly parts: WordList[];
  /** The feature of each row so far. */
  readonly features: TileFeature[] = [];
  readonly #wordsPerVertex: number;
  readonly #partEnds: number[][];
  readonly #vertexEnds: number[] = [];

  constructor(wordsPerVertex: number, partCount: number) {
    this.#wordsPerVertex = wordsPerVertex;
    this.parts = Array.from({ length: partCount }, () => new WordList());
    this.#partEnds = this.parts.map(() => [0]);
  }

  get vertexCount(): number {
    return this.vertices.length / this.#wordsPerVertex;
  }

  /** Makes a row of what was written since the last one, if anything was. A feature may have several rows. */
  endRow(feature: TileFeature): void {
    if (this.vertexCount === (this.#vertexEnds.at(-1) ?? 0)) return;
    this.features.push(feature);
    this.#vertexEnds.push(this.vertexCount);
    for (let part = 0; part < this.parts.length; part++) this.#partEnds[part].push(this.parts[part].length);
  }

  finish<Details>(details: Details, withOwners: boolean, sortKeyOf?: (feature: TileFeature) => number): Mesh<Details> {
    const { vertexCount, features } = this;
    const indexCount = this.parts.reduce((sum, part) => sum + part.length, 0);
    const indices = vertexCount <= MOST_NARROW_VERTICES ? new Uint16Array(indexCount) : new Uint32Array(indexCount);
    let offset = 0;
    const starts = this.parts.map((part, index) => {
      indices.set(part.view(), offset);
      const shifted = new Uint32Array(this.#partEnds[index].map((end) => end + offset));
      offset += part.length;
      return shifted;
    });
    return {
      vertexCount,
      vertices: this.vertices.view(),
      extras: this.extras.length > 0 ? this.extras.view() : undefined,
      owners: withOwners ? this.#owners() : undefined,
      indices,
      starts,
      keys: new Uint32Array(features.map((feature) => feature.key)),
      sortKeys: sortKeyOf && new Float64Array(features.map(sortKeyOf)),
      details,
    };
  }

  #owners(): Uint32Array {
    const owners = new Uint32Array(this.vertexCount);
    this.#vertexEnds.forEach((end, row, ends) => owners.fill(row, ends[row - 1] ?? 0, end));
    return owners;
  }
}
