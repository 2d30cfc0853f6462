import { mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { blame } from '../spriter-error.js';

export interface OutputFile {
  filename: string;
  contents: string | Uint8Array;
}

async function writeDraft(draft: string, target: string, contents: OutputFile['contents']): Promise<void> {
  const earlier = await stat(target).catch(() => undefined);
  if (earlier && !earlier.isFile()) throw new Error('cannot be written, since a folder or device has that name');
  await mkdir(dirname(target), { recursive: true });
  const handle = await open(draft, 'wx', earlier?.mode);
  try {
    await handle.writeFile(contents);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** No file is replaced until all are on disk in full, and a reader never sees part of one. */
export async function writeAtomically(files: readonly OutputFile[]): Promise<void> {
  const drafts: { filename: string; draft: string; target: string }[] = [];
  const failing = (filename: string) => (cause: unknown) => Promise.reject(blame(filename, cause, 'UNWRITABLE'));
  try {
    for (const { filename, contents } of files) {
      // Writes through a symbolic link instead of replacing it.
      const target = await realpath(filename).catch(() => filename);
      const draft = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
      drafts.push({ filename, draft, target });
      await writeDraft(draft, target, contents).catch(failing(filename));
    }
    for (const { filename, draft, target } of drafts) await rename(draft, target).catch(failing(filename));
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft)));
    throw error;
  }
}
