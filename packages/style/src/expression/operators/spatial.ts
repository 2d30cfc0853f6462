import { distanceBetween } from '../../geometry/distance.js';
import { readShape, type Shape } from '../../geometry/shape.js';
import { testWithin } from '../../geometry/within.js';
import { copyJson } from '../../json.js';
import type { Call, Operators } from '../call.js';
import { geometryTypeOf } from '../conditions.js';
import { FEATURE } from '../expression.js';

function shapeArgument(call: Call): Shape {
  call.requireCount(1);
  const shape = readShape(copyJson(call.args[1], 'the geometry'));
  return shape?.paths.length ? shape : call.refuse('needs GeoJSON with a valid geometry');
}

export const SPATIAL_OPERATORS: Operators = {
  within(call) {
    const { polygons } = shapeArgument(call);
    if (!polygons.length) call.refuse('needs GeoJSON with a polygon');
    const contains = testWithin(polygons);
    return call.result(
      'boolean',
      (_, feature) => {
        // The specification says that no polygon is within another.
        const paths = geometryTypeOf(feature) !== 'Polygon' && readShape(feature.geometry)?.paths;
        return !!paths && paths.length > 0 && paths.every(contains);
      },
      FEATURE,
    );
  },
  distance(call) {
    const target = shapeArgument(call);
    return call.result(
      'number',
      (_, feature) => {
        const shape = readShape(feature.geometry);
        return shape?.paths.length ? distanceBetween(shape, target) : NaN;
      },
      FEATURE,
    );
  },
};
