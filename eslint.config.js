import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const DOM = ['window', 'document', 'navigator', 'Image', 'HTMLElement', 'HTMLCanvasElement', 'requestAnimationFrame'];
const GL = ['WebGL2RenderingContext', 'WebGLRenderingContext'];
const NETWORK = ['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource'];

const touching = {
  dom: { globals: DOM },
  gl: { globals: GL, syntax: ['TSTypeReference > Identifier[name=/^WebGL/]', 'Literal[value=/^webgl2?$/]'] },
  network: { globals: NETWORK, imports: ['^node:(https?|net)$'] },
  dependencies: { imports: ['^(?!\\.|geojson$)'] },
  drawing: {
    syntax: ['CallExpression > MemberExpression > Identifier.property[name=/^(multiD|d)raw(Arrays|Elements)/]'],
  },
  shaders: {
    imports: ['\\.glsl$'],
    syntax: ['MemberExpression > Identifier.property[name=/^(createShader|shaderSource)$/]'],
  },
  parsing: { imports: ['^(pbf|pmtiles|@maplibre/mlt|@mapbox/vector-tile)'] },
};

/** One part of the design: the packages that it may import, and what it may not touch. */
function boundary(files, mayImport, mayNotTouch) {
  const banned = (kind) =>
    mayNotTouch.flatMap((name) => (touching[name][kind] ?? []).map((it) => [it, `This part may not touch ${name}.`]));
  const allowed = mayImport.map((name) => `${name}$`).join('|') || '$';
  const patterns = [
    {
      regex: `^@tilewright/(?!${allowed})`,
      message: 'Imports run one way, through public entries: see docs/architecture.md.',
    },
    { regex: '\\.\\./[\\w-]+/(src|dist)/', message: 'Import another package by its name.' },
    { regex: '^maplibre-gl(/|$)', message: 'MapLibre is a peer to test against, never a dependency.' },
    ...banned('imports').map(([regex, message]) => ({ regex, message })),
  ];
  return {
    files: [files].flat().map((path) => `packages/${path}`),
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...banned('globals').map(([name, message]) => ({ name, message }))],
      'no-restricted-syntax': ['error', ...banned('syntax').map(([selector, message]) => ({ selector, message }))],
    },
  };
}

const UP_TO_LABELER = ['projection', 'style', 'labeler'];
const UP_TO_GL_BATCH = [...UP_TO_LABELER, 'gl-batch', 'gl-batch/serializer'];

export default defineConfig(
  { ignores: ['**/dist/', '.tap/', 'release/', 'docs/api/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ['error', 'smart'], 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['packages/*/src/**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  boundary('projection/src/**', [], ['dom', 'gl', 'network', 'dependencies']),
  boundary('tiler/src/**', ['projection'], ['dom', 'gl', 'network']),
  boundary('style/src/**', [], ['dom', 'gl']),
  boundary('labeler/src/**', ['projection', 'style'], ['gl']),
  boundary('gl-batch/src/**', UP_TO_LABELER, ['network']),
  boundary(
    ['gl-batch/src/serializer.ts', 'gl-batch/src/serializer/**', 'gl-batch/src/layers/*/serialize*.ts'],
    UP_TO_LABELER,
    ['network', 'dom', 'gl'],
  ),
  boundary('tile-loader/src/**', UP_TO_GL_BATCH, ['drawing']),
  boundary('map-view/src/**', [...UP_TO_GL_BATCH, 'tiler', 'tile-loader'], ['shaders', 'parsing']),
  boundary('spriter/src/**', [], ['dom', 'gl']),
  boundary('request-batch/src/**', [], ['dom', 'gl']),
);
