import { EtagMismatch, type RangeResponse, type Source as RangeSource } from 'pmtiles';
import { LIMITS, tooLarge } from '../../limits.js';
import type { HttpDownload, Network } from '../../network/network.js';
import type { Job } from '../../scheduling/job.js';
import { TileError, blame } from '../../tile-error.js';

/** Reads parts of an archive, from a file or with HTTP range requests. */
export class Ranges implements RangeSource {
  /** The jobs behind the signals that the library passes on. */
  readonly jobs = new WeakMap<AbortSignal, Job>();
  name: string;
  /** When the latest response goes stale. */
  expires?: number;
  readonly #network: Network;
  readonly #life: AbortSignal;
  #place: Blob | string;
  /** The start of the archive, which holds its metadata too unless that is large. */
  #head?: RangeResponse;

  constructor(place: Blob | string, network: Network, life: AbortSignal) {
    this.name = typeof place === 'string' ? place : ((place as File).name ?? 'the archive');
    this.#place = place;
    this.#network = network;
    this.#life = life;
  }

  getKey(): string {
    return 'archive';
  }

  async getBytes(offset: number, length: number, signal = this.#life, etag?: string): Promise<RangeResponse> {
    const end = offset + length;
    if (length > LIMITS.downloadBytes) throw blame(`a part of ${this.name}`, tooLarge(LIMITS.downloadBytes, 'bytes'));
    if (offset === 0) return (this.#head = await this.#read(0, end, signal));
    if (this.#head && end <= this.#head.data.byteLength) return { data: this.#head.data.slice(offset, end) };

    const part = await this.#read(offset, end, signal);
    if (etag && part.etag && etag !== part.etag) throw new EtagMismatch(`${this.name} changed while it was read`);
    if (part.data.byteLength < length)
      throw new TileError('UNREADABLE', `${this.name} is cut short before byte ${end}`);
    return part;
  }

  async #read(start: number, end: number, signal: AbortSignal): Promise<RangeResponse> {
    const place = this.#place;
    if (typeof place !== 'string') return { data: await place.slice(start, end).arrayBuffer() };

    // Tiles wait for directories, so those go first.
    const job = this.jobs.get(signal) ?? { signal, getPriority: () => -Infinity };
    const { bytes, status, headers } = await this.#network.retry(job, (each) =>
      this.#download(place, start, end, each),
    );
    if (status === 206) return { data: bytes.buffer, etag: headers.get('etag')?.replace(/^W\//, '') };
    // A server that knows no ranges has sent the whole archive.
    this.#place = new Blob([bytes]);
    return { data: bytes.buffer.slice(start, end) };
  }

  async #download(url: string, start: number, end: number, job: Job): Promise<HttpDownload> {
    const headers = { range: `bytes=${start}-${end - 1}` };
    const download = await this.#network.download(url, { kind: 'tile', headers }, job).catch((error: TileError) => {
      // A missing archive is no missing tile.
      if (error.code === 'NOT_FOUND') throw new TileError('HTTP', error.message, error);
      if (error.code === 'TOO_LARGE') error.message += ', and its server does not answer range requests';
      throw error;
    });
    this.name = download.name;
    this.expires = download.expires;
    const [, last] = /-(\d+)\//.exec(download.headers.get('content-range') ?? '') ?? [];
    const promised = last ? Number(last) + 1 - start : start > 0 && download.status === 206 ? end - start : 0;
    if (download.bytes.length < promised)
      throw new TileError('TRUNCATED', `${this.name} sent less than the range asked for`);
    return download;
  }
}
