import type {
  FontFace,
  LayerDefinition,
  LoadOptions,
  LoadedStyle,
  SourceDefinition,
  StyleDocument,
} from '../documents.js';
import { isArray, isObject, isString, mapValues, show, withMember } from '../json.js';
import { redact } from '../redact.js';
import { copyLayers, copyRoot, defaultGlobalState, readLayers } from '../style-document.js';
import { StyleError, locate, reportOrThrow } from '../style-error.js';
import { compileStrictly } from '../style-layer.js';
import { resolveAddress } from './addresses.js';
import { downloadJson } from './download.js';
import { loadSource, resolveSource, validMembers } from './load-source.js';
import { loadSprites } from './load-sprites.js';

/** Makes the addresses of glyphs, fonts and sprites absolute. */
function resolveRootAddresses(style: StyleDocument, options: LoadOptions): void {
  const resolve = (address: unknown): string => resolveAddress(address, options);
  const resolveFace = (face: FontFace): FontFace =>
    isObject(face) ? { ...face, url: resolve(face.url) } : resolve(face);
  const update = <Member extends keyof StyleDocument>(
    member: Member,
    map: (value: NonNullable<StyleDocument[Member]>) => StyleDocument[Member],
  ): void => {
    try {
      if (style[member]) style[member] = map(style[member]);
    } catch (error) {
      reportOrThrow(locate(member, error), options.onError);
      delete style[member];
    }
  };
  update('glyphs', resolve);
  update('font-faces', (fonts) =>
    mapValues(fonts, (faces) => (isArray(faces) ? faces.map(resolveFace) : resolveFace(faces))),
  );
  // The sprite loader reports a bad entry, and keeps the others.
  const resolveSprite = (url: string): string => (isString(url) && !url.startsWith('mapbox:') ? resolve(url) : url);
  update('sprite', (sprite) =>
    isArray(sprite) ? sprite.map((entry) => ({ ...entry, url: resolveSprite(entry?.url) })) : resolveSprite(sprite),
  );
}

async function loadSources(sources: Record<string, SourceDefinition>, options: LoadOptions): Promise<typeof sources> {
  const loads = Object.entries(sources).map(async ([id, source]) => {
    try {
      return [id, await (options.shallow ? resolveSource : loadSource)(source, options)];
    } catch (error) {
      options.signal?.throwIfAborted();
      reportOrThrow(locate(`source ${show(id)}`, error, 'invalid-source'), options.onError);
      // It stays, with nothing to load, so that its layers are not further errors.
      const failed = { type: isString(source?.type) ? source.type : 'vector' };
      if (options.shallow) return [id, { ...validMembers(source), ...failed }];
      return [id, withMember(failed, 'url', isString(source?.url) ? source.url : undefined)];
    }
  });
  return Object.fromEntries(await Promise.all(loads));
}

/** Loads a style, given as a document or an address, with its TileJSON and sprites. The input is left unchanged. */
export async function loadStyle(
  documentOrUrl: StyleDocument | string | URL,
  mapboxTokenOrOptions?: string | LoadOptions,
): Promise<LoadedStyle> {
  const options = isString(mapboxTokenOrOptions) ? { mapboxToken: mapboxTokenOrOptions } : { ...mapboxTokenOrOptions };
  options.signal?.throwIfAborted();
  let style: StyleDocument;
  if (isString(documentOrUrl) && /^\s*\{/.test(documentOrUrl)) {
    throw new StyleError('invalid-style', 'the style is JSON text: parse it, or pass its address');
  }
  if (isString(documentOrUrl) || documentOrUrl instanceof URL) {
    const url = resolveAddress(String(documentOrUrl), options);
    const [json, baseUrl] = await downloadJson(url, 'a style', options);
    if (!/^(data|blob):/.test(baseUrl)) options.baseUrl = baseUrl;
    style = copyRoot(json as unknown as StyleDocument, redact(url));
  } else {
    style = copyRoot(documentOrUrl);
  }
  resolveRootAddresses(style, options);

  const definitions = style.sources ?? {};
  const globalState = defaultGlobalState(style);
  const check = (layer: LayerDefinition, name: string): LayerDefinition =>
    compileStrictly(layer, name, definitions, { globalState }).definition;
  // The requests go out first, so that the layers are checked while they are under way.
  const [sources, sprites, layers] = await Promise.all([
    loadSources(definitions, options),
    loadSprites(style.sprite, options),
    (async () => (options.shallow ? copyLayers(style) : readLayers(style, check, options.onError)))(),
  ]);
  options.signal?.throwIfAborted();
  return withMember({ ...style, sources, layers, sprites }, 'spriteData', sprites[0]);
}
