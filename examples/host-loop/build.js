import { cpSync } from 'node:fs';
import { context } from 'esbuild';

cpSync('node_modules/@mapbox/mvt-fixtures/real-world/sanfrancisco', 'dist/tiles', { recursive: true });
for (const file of ['index.html', 'style.json']) cpSync(file, `dist/${file}`);

const bundler = await context({
  entryPoints: { main: 'main.js', worker: '@tilewright/tile-loader/worker' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  logLevel: 'info',
});

if (process.argv.includes('--serve')) await bundler.serve({ servedir: 'dist', host: '127.0.0.1' });
else await bundler.rebuild().finally(() => bundler.dispose());
