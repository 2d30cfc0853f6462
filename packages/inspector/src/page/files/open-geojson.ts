import { LIMITS } from '@tilewright/tile-loader';
import type { Feature } from 'geojson';
import { boundsOf } from '../drawing/shapes.js';
import type { Task } from '../panel/notices.js';
import { byteSize, count } from '../wording.js';
import { trySource, type Dataset } from './dataset.js';
import { unreadable } from './file-kind.js';

async function readWithProgress(file: File, { signal, report }: Task): Promise<File> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let done = 0;
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    chunks.push(chunk);
    done += chunk.length;
    report(`Reading ${file.name}: ${byteSize(done)} of ${byteSize(file.size)}`, done / file.size);
  };
  await file.stream().pipeTo(new WritableStream({ write }), { signal });
  return new File(chunks, file.name);
}

export async function openGeoJSON(file: File, task: Task): Promise<Dataset> {
  if (file.size > LIMITS.geojsonBytes) throw unreadable(file, `is over the limit of ${byteSize(LIMITS.geojsonBytes)}`);
  const data = await readWithProgress(file, task);
  task.report(`Checking ${file.name}`);
  return trySource({ type: 'geojson', data }, task.signal, (loader, [fault]) => {
    const features = loader.features as Feature[];
    const bounds = boundsOf(features);
    if (!bounds) throw fault ?? unreadable(file, 'holds no geometry');
    return {
      source: { type: 'geojson', data: { type: 'FeatureCollection', features } },
      bounds,
      summary: count(features.length, 'feature'),
      remark: fault?.message,
      features,
    };
  });
}
