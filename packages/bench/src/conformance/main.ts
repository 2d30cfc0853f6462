// Runs MapLibre's render and query cases against the built map, and prints the scores.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '@tilewright/test-kit';
import type { Case, Verdict } from './case.js';
import { judgeFeatures, judgePicture } from './judge.js';
import { lacking } from './lacking.js';
import { readOptions, USAGE, type Options } from './options.js';
import { Player } from './player.js';
import { scoresOf, summarize } from './scores.js';
import { Suite } from './suite.js';

function prepare(): { options: Options; suite: Suite; names: string[] } {
  try {
    const options = readOptions(process.argv.slice(2));
    const suite = new Suite(options.folder);
    const names = suite.names.filter((name) => options.match.test(name)).filter((_, at) => at % options.every === 0);
    if (names.length === 0) throw new Error(`no case's name matches ${options.match}`);
    mkdirSync(options.out, { recursive: true });
    return { options, suite, names };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

async function grade(testCase: Case, player: Player, evidence: string): Promise<Verdict> {
  const need = lacking(testCase);
  if (need) return { grade: 'skipped', reason: need };
  const { picture, features = [], lacks, errors } = await player.play(testCase);
  if (lacks) return { grade: 'skipped', reason: lacks };
  const verdict = picture ? judgePicture(testCase, picture, evidence) : judgeFeatures(testCase, features);
  if (verdict.reason && errors.length > 0) verdict.reason += `; the map reported: ${errors[0]}`;
  return verdict;
}

const { options, suite, names } = prepare();
const server = await serve({ '/bundle/': options.bundle, ...suite.routes });
const player = new Player(`${server.origin}/bundle/index.js`, options.seconds);
const results = new Map<string, Verdict>();
try {
  for (const name of names) {
    await player.open();
    let verdict: Verdict;
    try {
      verdict = await grade(suite.read(name, server.origin), player, join(options.out, name));
    } catch (error) {
      verdict = { grade: 'wrong', reason: (error as Error).message.split('\n')[0] };
    }
    results.set(name, verdict);
    if (verdict.grade !== 'exact') console.log(`${verdict.grade.padEnd(7)} ${name}: ${verdict.reason}`);
  }
} finally {
  await Promise.all([player.close(), server.close()]);
}

writeFileSync(join(options.out, 'results.json'), JSON.stringify(Object.fromEntries(results), null, 2));
console.log(`\n${summarize(results)}\n\nResults and pictures: ${options.out}`);
const { exact, close } = scoresOf([...results.values()]);
if (exact < options.minExact || close < options.minClose) process.exitCode = 1;
