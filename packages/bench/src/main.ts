// Runs the named topics, or all, and prints one table of ratios.
import { readdirSync } from 'node:fs';
import type { Comparison } from './comparison.js';

const topics = readdirSync(new URL('topics', import.meta.url)).map((name) => name.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : topics;
const unknown = wanted.find((topic) => !topics.includes(topic));
if (unknown) {
  console.error(`No benchmark is called "${unknown}". Choose from: ${topics.join(', ')}`);
  process.exit(2);
}

const round = (value: number): number => Number(value.toPrecision(3));
console.log('| What | Ours | Against | Theirs | Ratio |\n| --- | --- | --- | --- | --- |');
for (const topic of wanted) {
  const { default: measure } = (await import(`./topics/${topic}.js`)) as { default: () => Promise<Comparison[]> };
  for (const { name, unit, ours, peer, theirs } of await measure()) {
    console.log(`| ${name} | ${round(ours)} ${unit} | ${peer} | ${round(theirs)} ${unit} | ${round(ours / theirs)} |`);
  }
}
