import type * as Library from '@tilewright/map-view';
import type { Case, Operation, Outcome } from './case.js';

/** Plays a case in the page. The function is sent there as text, so it can use nothing else of this module. */
export async function play([bundle, json]: readonly [bundle: string, json: string]): Promise<Outcome> {
  const { MapView } = (await import(bundle)) as typeof Library;
  const { kind, style, settings } = JSON.parse(json) as Case;
  const { width, height, pixelRatio } = settings;

  const canvas = document.createElement('canvas');
  canvas.width = Math.floor(width * pixelRatio);
  canvas.height = Math.floor(height * pixelRatio);
  const gl = canvas.getContext('webgl2', { antialias: false, preserveDrawingBuffer: true })!;
  const view = new MapView({
    gl,
    pixelRatio,
    fadeDuration: 0,
    localIdeographs: settings.localIdeographFontFamily,
    // No case may reach another host.
    transformRequest: (url) => ({
      url: /^https?:/.test(url) && !url.startsWith(`${origin}/`) ? `${origin}/away` : url,
    }),
  });
  const errors: string[] = [];
  view.on('error', ({ message }) => errors.push(message));

  const cameraSetters = new Map(
    Object.entries({
      ...{ setCenter: 'center', setZoom: 'zoom', setBearing: 'bearing', setPitch: 'pitch' },
      ...{ setRoll: 'roll', setPadding: 'padding', setVerticalFieldOfView: 'fov' },
    }),
  );

  /** Says whether there is such an operation. */
  async function perform([name, ...parameters]: Operation): Promise<boolean> {
    const [first, second, third] = parameters;
    const method: unknown = Reflect.get(view, name);
    if (name === 'wait' || name === 'sleep' || name === 'idle') await view.idle();
    else if (cameraSetters.has(name)) view.jumpTo({ [cameraSetters.get(name)!]: first });
    else if (name === 'setStyle') await view.setStyle(first as string).idle();
    else if (name === 'addImage') {
      const image = Object.assign(new Image(), { src: `/assets/${second}` });
      await image.decode().catch(() => Promise.reject(new Error(`the image ${second} is missing or broken`)));
      view.addImage(first as string, image, (third ?? {}) as object);
    } else if (typeof method === 'function') method.apply(view, parameters);
    else return false;
    return true;
  }

  try {
    const { center = [0, 0], zoom = 0, bearing = 0, pitch = 0, roll = 0 } = style;
    await view.resize(width, height).jumpTo({ center, zoom, bearing, pitch, roll }).setStyle(style).idle();
    for (const operation of settings.operations) {
      if (!(await perform(operation))) return { lacks: operation[0], errors };
    }
    await view.idle();
    if (kind === 'render') return { picture: canvas.toDataURL().split(',')[1], errors };
    const features = view.queryRenderedFeatures(settings.queryGeometry, settings.queryOptions);
    return { features: JSON.parse(JSON.stringify(features)), errors };
  } finally {
    view.destroy();
    // A page may hold only a few contexts.
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
