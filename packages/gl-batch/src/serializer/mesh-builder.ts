import type { Mesh } from './tile-data.js';
import type { TileFeature } from './tile-feature.js';
import { WordList } from './word-list.js';

/** WebGL2 reads the highest 16-bit index as a restart, so it can name no vertex. */
const MOST_NARROW_VERTICES = 0xffff;

const LONG_ROW = 0x4000;

/** Gathers one mesh after another: a layer type writes a feature's vertices and indices, and then ends its row. */
export class MeshBuilder {
  readonly vertices = new WordList();
  /** The indices of each part. */
  readonly parts: WordList[];
  /** The feature of each row so far. */
  features: TileFeature[] = [];
  readonly #wordsPerVertex: number;
  readonly #partEnds: WordList[];
  readonly #vertexEnds = new WordList();
  #rowStart = 0;

  constructor(wordsPerVertex: number, partCount: number) {
    this.#wordsPerVertex = wordsPerVertex;
    this.parts = Array.from({ length: partCount }, () => new WordList());
    this.#partEnds = this.parts.map(() => new WordList());
  }

  get vertexCount(): number {
    return this.vertices.length / this.#wordsPerVertex;
  }

  /** Starts a new mesh. */
  clear(): void {
    this.features = [];
    this.#rowStart = 0;
    for (const list of [this.vertices, this.#vertexEnds, ...this.parts, ...this.#partEnds]) list.length = 0;
  }

  /** Makes a row of what was written since the last one, if anything was. A feature may have several rows. */
  endRow(feature: TileFeature): void {
    if (this.vertexCount === this.#rowStart) return;
    this.features.push(feature);
    this.#vertexEnds.push((this.#rowStart = this.vertexCount));
    for (let part = 0; part < this.parts.length; part++) this.#partEnds[part].push(this.parts[part].length);
  }

  /** Ends a row between two pieces of a feature, if it might otherwise outgrow 16-bit indices. */
  endLongRow(feature: TileFeature): void {
    if (this.vertexCount - this.#rowStart > LONG_ROW) this.endRow(feature);
  }

  finish<Details>(details: Details, withOwners: boolean, sortKeyOf?: (feature: TileFeature) => number): Mesh<Details> {
    const { vertexCount, features } = this;
    const indexCount = this.parts.reduce((sum, part) => sum + part.length, 0);
    const rebases = vertexCount > MOST_NARROW_VERTICES ? this.#rebase() : undefined;
    const isNarrow = vertexCount <= MOST_NARROW_VERTICES || rebases;
    const indices = isNarrow ? new Uint16Array(indexCount) : new Uint32Array(indexCount);
    let offset = 0;
    const starts = this.parts.map((part, index) => {
      const ends = this.#partEnds[index];
      const shifted = new Uint32Array(ends.length + 1).fill(offset);
      for (let row = 0; row < ends.length; row++) shifted[row + 1] += ends.words[row];
      indices.set(part.view(), offset);
      offset += part.length;
      return shifted;
    });
    const keys = new Uint32Array(features.length);
    for (let row = 0; row < keys.length; row++) keys[row] = features[row].key;
    return {
      vertexCount,
      vertices: this.vertices.view().slice(),
      owners: withOwners ? this.#owners() : undefined,
      indices,
      rebases,
      starts,
      keys,
      sortKeys: sortKeyOf && new Float64Array(features.map(sortKeyOf)),
      details,
    };
  }

  /** Makes indices count from the start of their stretch of rows, unless one row alone is too long for that. */
  #rebase(): Mesh['rebases'] {
    const ends = this.#vertexEnds.view();
    const rebases: Mesh['rebases'] = [];
    for (let row = 0, base = 0; row < ends.length; row++) {
      if (ends[row] - base <= MOST_NARROW_VERTICES) continue;
      base = ends[row - 1] ?? 0;
      if (ends[row] - base > MOST_NARROW_VERTICES) return undefined;
      rebases.push([row, base]);
    }
    this.parts.forEach(({ words }, part) => {
      const partEnds = this.#partEnds[part].words;
      rebases.forEach(([row, base], index) => {
        const end = partEnds[(rebases[index + 1]?.[0] ?? ends.length) - 1];
        for (let at = partEnds[row - 1]; at < end; at++) words[at] -= base;
      });
    });
    return rebases;
  }

  #owners(): Uint32Array {
    const owners = new Uint32Array(this.vertexCount);
    this.#vertexEnds.view().forEach((end, row, ends) => owners.fill(row, ends[row - 1] ?? 0, end));
    return owners;
  }
}
