import { launchBrowser, openPage } from '@tilewright/test-kit';
import type { Browser, Page } from 'playwright-core';
import type { Case, Outcome } from './case.js';
import { play } from './play.js';

/** Plays cases one after another in a browser, which it starts anew after a case that hangs or throws. */
export class Player {
  readonly #bundle: string;
  readonly #seconds: number;
  #browser?: Browser;
  #page?: Page;

  /** `bundle` is the address of the map's browser build. */
  constructor(bundle: string, seconds: number) {
    this.#bundle = bundle;
    this.#seconds = seconds;
  }

  /** Starts the browser unless it runs. A failure here is no case's fault. */
  async open(): Promise<void> {
    this.#browser ??= await launchBrowser();
    this.#page ??= await openPage(this.#browser, new URL('/', this.#bundle).href);
  }

  async play(testCase: Case): Promise<Outcome> {
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`no result after ${this.#seconds} s`)), 1000 * this.#seconds);
        this.#page!.evaluate(play, [this.#bundle, JSON.stringify(testCase)] as const).then(resolve, reject);
      });
    } catch (error) {
      await this.close();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    await this.#browser?.close();
    this.#browser = this.#page = undefined;
  }
}
