import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser, serve } from '@tilewright/test-kit';
import type { Browser, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import tap, { type Test } from 'tap';

/** Milliseconds. It ends the wait for a picture that never comes. */
const PATIENCE = 60_000;

let browser: Promise<Browser> | undefined;
tap.teardown(async () => (await browser)?.close());

/** Serves a folder until the end of the test, and resolves to its address. */
export async function serveFolder(t: Test, folder: string): Promise<string> {
  const server = await serve({ '/': folder });
  t.teardown(() => server.close());
  return server.origin;
}

/** A page as a visitor sees it. */
export class Visit {
  readonly page: Page;
  /** Uncaught errors, and what the page has logged as an error. */
  readonly errors: string[] = [];
  readonly #t: Test;

  private constructor(t: Test, page: Page) {
    this.#t = t;
    this.page = page;
    page.on('pageerror', ({ message }) => this.errors.push(message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async open(t: Test, address: string): Promise<Visit> {
    const page = await (await (browser ??= launchBrowser())).newPage({ viewport: { width: 800, height: 600 } });
    t.teardown(() => page.close());
    page.setDefaultTimeout(PATIENCE);
    const visit = new Visit(t, page);
    await page.goto(address);
    return visit;
  }

  /** Asserts that the screen comes to show, without an error, at least so many pixels of each `#rrggbb`. */
  async shows(what: string, least: Record<string, number>): Promise<void> {
    await this.until(what, async () => {
      const counts = await this.countPixels();
      return Object.entries(least).every(([color, count]) => counts(color) >= count);
    });
  }

  async until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = Date.now() + PATIENCE;
    let isTrue = await holds();
    while (!isTrue && this.errors.length === 0 && Date.now() < deadline) isTrue = await setTimeout(200).then(holds);
    this.#t.same({ isTrue, errors: this.errors }, { isTrue: true, errors: [] }, what);
  }

  /** Takes a screenshot, of the page or of a part, and tells how many of its pixels have a colour. */
  async countPixels(clip?: { x: number; y: number; width: number; height: number }): Promise<(hex: string) => number> {
    const { SCREENSHOTS } = process.env;
    const path = SCREENSHOTS && !clip ? join(SCREENSHOTS, `${this.#t.fullname.replace(/\W+/g, '-')}.png`) : undefined;
    const { data } = PNG.sync.read(await this.page.screenshot({ path, clip }));
    return (hex) => {
      const color = parseInt(hex.slice(1), 16);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) if (data.readUIntBE(at, 3) === color) count++;
      return count;
    };
  }
}
