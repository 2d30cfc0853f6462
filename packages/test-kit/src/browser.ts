import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';

const SOFTWARE_GL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const OFFLINE = ['--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update'];

export async function findBrowser(): Promise<string> {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const installed = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  return process.env.CHROME_BIN ?? installed ?? (await import('@sparticuz/chromium')).default.executablePath();
}

/** A headless Chromium with WebGL2: the one in `CHROME_BIN`, on the path, or inside a registry package. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: await findBrowser(), args: [...SOFTWARE_GL, ...OFFLINE] });
}

export async function openPage(
  browser: Browser,
  url: string,
  options?: Parameters<Browser['newPage']>[0],
): Promise<Page> {
  const page = await browser.newPage(options);
  // tsx wraps named functions in this helper, also those that a test hands to `page.evaluate`.
  await page.addInitScript('globalThis.__name = (named) => named');
  await page.goto(url);
  return page;
}
