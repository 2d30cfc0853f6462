import type { SpriteResult } from '../sprite/sprite-builder.js';
import { SpriterError } from '../spriter-error.js';

export interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\x1b[K';

/** A file's name must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}

/** Prints the summary on standard output, and everything else on standard error. */
export class Reporter {
  readonly #stdout: Output;
  readonly #stderr: Output;
  #percentShown: number | undefined;

  constructor(stdout: Output, stderr: Output) {
    this.#stdout = stdout;
    this.#stderr = stderr;
  }

  progress(done: number, total: number): void {
    const percent = Math.floor((100 * done) / total);
    if (!this.#stderr.isTTY || percent === this.#percentShown) return;
    this.#percentShown = percent;
    this.#stderr.write(`${CLEAR_LINE}Drawing icons: ${done} of ${total} (${percent}%)`);
  }

  outcome(outcome: SpriteResult | SpriterError): void {
    if (this.#percentShown !== undefined) this.#stderr.write(CLEAR_LINE);
    this.#percentShown = undefined;
    if (outcome instanceof SpriterError) {
      for (const line of outcome.message.split('\n')) this.note(`error: ${line}`);
      return;
    }
    const { icons, sheets, files, cached, warnings, milliseconds } = outcome;
    for (const warning of warnings) this.note(`warning: ${warning}`);
    const count = `${icons.length} ${icons.length === 1 ? 'icon' : 'icons'}`;
    const pictures = files.filter((file) => file.endsWith('.png'));
    const sizes = sheets.map(({ width, height }, index) => `${pictures[index]} (${width}×${height})`).join(', ');
    const summary = `${count} in ${sizes}: ${cached ? 'cached, checked' : 'built'} in ${Math.round(milliseconds)} ms`;
    this.#stdout.write(`${printable(summary)}\n`);
  }

  note(text: string): void {
    this.#stderr.write(`${printable(text)}\n`);
  }
}
