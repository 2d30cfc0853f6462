import type { SourceDefinition, StyleDocument } from '@tilewright/style';
import type { Case } from './case.js';

const OVERLAYS = ['debug', 'collisionDebug', 'showOverdrawInspector', 'showPadding'];

function lackedByStyle({ terrain, sky, projection, sources }: Partial<StyleDocument>): string | undefined {
  const { type = 'mercator' } = (projection ?? {}) as { type?: unknown };
  if (type !== 'mercator') return 'globe';
  if (terrain) return 'terrain';
  if (sky) return 'sky';
  const moving = Object.values(sources ?? {}).find((source) => ['video', 'canvas'].includes(source?.type));
  return moving && `${moving.type} source`;
}

/** The name of something that a case needs and Tilewright does not have. A missing method shows only in the page. */
export function lacking({ kind, style, settings }: Case): string | undefined {
  if (kind === 'render' && OVERLAYS.some((name) => settings[name])) return 'debug overlay';
  if (settings.crossSourceCollisions === false) return 'crossSourceCollisions';
  // Such a case stops MapLibre's clock in the middle of a fade.
  if (settings.fadeDuration) return 'simulated clock';
  const later = settings.operations.flatMap(([name, first, second]): Partial<StyleDocument>[] => {
    if (name === 'addSource') return [{ sources: { added: second as SourceDefinition } }];
    return name === 'setStyle' && first && typeof first === 'object' ? [first] : [];
  });
  return [style, ...later].map(lackedByStyle).find(Boolean);
}
