import { readFile } from 'node:fs/promises';

/** Drops comments and needless space. Preprocessor directives keep their own lines. */
function minify(source) {
  const squeeze = (code) => code.replace(/\s+/g, ' ').replace(/ ?([{}()[\],;=<>*/?:!&|]) ?| ([+-]) (?![+-])/g, '$1$2');
  return source
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .split(/^\s*(#.*)$/m)
    .map((part) => (part.startsWith('#') ? part : squeeze(part)).trim())
    .filter(Boolean)
    .join('\n');
}

/** Lets esbuild import a `.glsl` file as minified text. */
export const glslPlugin = {
  name: 'glsl',
  setup(build) {
    build.onLoad({ filter: /\.glsl$/ }, async ({ path }) => ({
      contents: minify(await readFile(path, 'utf8')),
      loader: 'text',
    }));
  },
};
