import type { LayerDefinition, RefLayerDefinition } from '../documents.js';
import { MAX_DEPTH, isObject, show, withMember } from '../json.js';
import type { StyleError } from '../style-error.js';
import { invalidLayer } from '../style-layer.js';

type AnyLayer = LayerDefinition | RefLayerDefinition;

const INHERITED = ['type', 'source', 'source-layer', 'minzoom', 'maxzoom', 'filter', 'layout'] as const;

/**
 * Gives a function that makes any of these layers whole, following `ref` as far as it leads.
 * It throws the same error for all layers of a cycle, since that error names them all.
 */
export function refResolver(layers: AnyLayer[]): (layer: AnyLayer, name: string) => LayerDefinition {
  const byId = new Map(layers.toReversed().map((layer) => [layer?.id, layer]));
  const cycles = new Map<AnyLayer, StyleError>();
  return (layer, name) => {
    if (cycles.has(layer)) throw cycles.get(layer)!;
    const chain = new Set<AnyLayer>();
    let origin = layer;
    while (isObject(origin) && (origin as RefLayerDefinition).ref != null) {
      const isCycle = chain.has(origin);
      if (isCycle || chain.size > MAX_DEPTH) {
        const ids = [...chain, origin].slice(0, 10).map(({ id }) => show(id));
        const error = invalidLayer(name, `ref: ${isCycle ? 'a cycle' : 'too long a chain'} of ${ids.join(' → ')}`);
        if (isCycle) for (const member of chain) cycles.set(member, error);
        throw error;
      }
      chain.add(origin);
      const { ref } = origin as RefLayerDefinition;
      origin = byId.get(ref)!;
      if (!origin) throw invalidLayer(name, `ref: there is no layer ${show(ref)}`);
    }
    if (origin === layer) return layer as LayerDefinition;
    const inherited = INHERITED.filter((member) => member in origin).map((member) => [member, origin[member]]);
    return { ...withMember(layer, 'ref', undefined), ...Object.fromEntries(inherited) };
  };
}
