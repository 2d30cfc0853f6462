import type { Feature, Geometry } from 'geojson';
import { LIMITS, tooLarge } from '../../limits.js';
import { TileError, messageOf } from '../../tile-error.js';
import { unprojectionOf, type Unproject } from './crs.js';
import { MAX_NESTING, geometryTypeOf, repairGeometry } from './repair-geometry.js';

export type SourceFeature = Feature<Geometry | null>;

type Loose = Record<string, unknown>;

const isObject = (value: unknown): value is Loose => typeof value === 'object' && value !== null;
const isFeature = (value: Loose): boolean => 'geometry' in value || String(value.type).toLowerCase() === 'feature';

function notGeoJSON(value: unknown): TileError {
  const members = isObject(value) ? Object.keys(value).slice(0, 5) : [];
  const { type, message, error } = Object(value) as Loose;
  const said = message ?? error;
  const found =
    type === 'Topology'
      ? 'TopoJSON'
      : said
        ? `a message (${JSON.stringify(said).slice(0, 120)})`
        : isObject(value)
          ? `an object with the members [${members.join(', ')}]`
          : String(value).slice(0, 40);
  return new TileError('INVALID_GEOJSON', `is ${found}, not GeoJSON`);
}

/** A feature that follows RFC 7946: the given object where it can be, and otherwise a copy. Throws where it has no meaning. */
export function normalizeFeature(given: unknown, inherited?: Unproject): SourceFeature {
  if (!isObject(given) || !(isFeature(given) || geometryTypeOf(given.type))) throw new Error('is not a feature');
  if (!isFeature(given)) return { type: 'Feature', properties: {}, geometry: repairGeometry(given, inherited) };
  const geometry = repairGeometry(given.geometry, unprojectionOf(given, inherited));
  const hasProperties = given.properties == null || isObject(given.properties);
  if (given.type === 'Feature' && geometry === given.geometry && hasProperties)
    return given as unknown as SourceFeature;
  const copy: Loose = {
    ...given,
    type: 'Feature',
    properties: hasProperties ? (given.properties ?? null) : null,
    geometry,
  };
  // Both would describe the coordinates as they were.
  delete copy.crs;
  if (geometry !== given.geometry) delete copy.bbox;
  return copy as unknown as SourceFeature;
}

function* membersOf(value: unknown, inherited?: Unproject, nesting = 0): Generator<[unknown, Unproject | undefined]> {
  if (nesting > MAX_NESTING)
    throw new TileError('INVALID_GEOJSON', `has collections nested more than ${MAX_NESTING} deep`);
  const list = Array.isArray(value) ? value : isObject(value) && !isFeature(value) ? value.features : undefined;
  if (!Array.isArray(list)) {
    if (isObject(value) && String(value.type).toLowerCase() === 'featurecollection' && value.features == null) return;
    if (nesting === 0 && !(isObject(value) && (isFeature(value) || geometryTypeOf(value.type))))
      throw notGeoJSON(value);
    yield [value, inherited];
    return;
  }
  if (list.length > LIMITS.geojsonFeatures) throw tooLarge(LIMITS.geojsonFeatures, 'features');
  const unproject = unprojectionOf(value as Loose, inherited);
  for (const member of list) {
    if ((member as Loose | null)?.type === 'Feature') yield [member, unproject];
    else yield* membersOf(member, unproject, nesting + 1);
  }
}

/**
 * The features of a collection, a feature, a geometry, or a list of these, one by one. A feature that has no meaning
 * keeps its place, without a geometry, and `onFaults` hears of all such at the end.
 */
export function* normalize(data: unknown, onFaults: (message: string) => void): Generator<SourceFeature> {
  let count = 0;
  let faults = 0;
  let firstFault = '';
  for (const [member, unproject] of membersOf(data)) {
    if (count >= LIMITS.geojsonFeatures) throw tooLarge(LIMITS.geojsonFeatures, 'features');
    let feature: SourceFeature;
    try {
      feature = normalizeFeature(member, unproject);
    } catch (error) {
      if (error instanceof TileError) throw error;
      const { id, properties = null } = Object(member) as Partial<SourceFeature>;
      const name = id === undefined ? `feature ${count}` : `feature ${count} (id ${JSON.stringify(id)})`;
      if (member != null && faults++ === 0) firstFault = `${name} ${messageOf(error)}`;
      feature = { type: 'Feature', id, properties, geometry: null };
    }
    count++;
    yield feature;
  }
  if (faults > 0) onFaults(`has ${faults} of ${count} features that cannot be drawn: ${firstFault}`);
}
