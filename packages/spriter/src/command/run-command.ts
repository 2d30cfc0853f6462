import { SpriteBuilder } from '../sprite/sprite-builder.js';
import { SpriterError } from '../spriter-error.js';
import { HELP, parseCommand } from './parse-command.js';
import { Reporter, type Output } from './reporter.js';

/** Runs `tilewright-sprite` and resolves to its exit code. The signal ends `--watch`. */
export async function runCommand(
  args: string[],
  stdout: Output,
  stderr: Output,
  signal?: AbortSignal,
): Promise<number> {
  const reporter = new Reporter(stdout, stderr);
  try {
    const command = parseCommand(args);
    if (command === 'help') {
      stdout.write(`${HELP}\n`);
      return 0;
    }
    const builder = new SpriteBuilder({ ...command, onProgress: (done, total) => reporter.progress(done, total) });
    if (command.watch) {
      reporter.note(`Watching ${command.folder}. Press Ctrl+C to stop.`);
      for await (const outcome of builder.watch(signal)) reporter.outcome(outcome);
    } else {
      reporter.outcome(await builder.build());
    }
    return 0;
  } catch (error) {
    if (!(error instanceof SpriterError)) throw error;
    reporter.outcome(error);
    const isUsage = error.code === 'INVALID_ARGUMENT';
    reporter.note(isUsage ? 'See tilewright-sprite --help.' : 'Nothing was written.');
    return isUsage ? 2 : 1;
  }
}
