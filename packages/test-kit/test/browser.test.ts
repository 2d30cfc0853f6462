import t from 'tap';
import { launchBrowser, serve } from '@tilewright/test-kit';

t.test('the test browser has WebGL2', async (t) => {
  const [browser, server] = await Promise.all([launchBrowser(), serve()]);
  t.teardown(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto(server.origin);
  t.ok(await page.evaluate(() => document.createElement('canvas').getContext('webgl2') !== null));
});
