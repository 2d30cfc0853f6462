// Prints the names of the DOM that are read while every entry is imported.
import { readFileSync } from 'node:fs';

const DOM = ['window', 'document', 'navigator', 'location', 'Image', 'HTMLElement', 'OffscreenCanvas', 'Worker'];
const touched = new Set();
for (const name of DOM) Object.defineProperty(globalThis, name, { get: () => void touched.add(name) });

for (const entry of JSON.parse(readFileSync('entries.json', 'utf8'))) {
  if (Object.keys(await import(entry)).length === 0) throw new Error(`${entry} exports nothing`);
}
console.log(JSON.stringify([...touched]));
