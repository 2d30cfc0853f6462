/** `[x, y]`, perhaps with a height after them. */
export type Spot = readonly number[];

export type Bounds = [left: number, top: number, right: number, bottom: number];

export const distance = (a: Spot, b: Spot): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

const between = (a: Spot, b: Spot, share: number): Spot => a.map((value, axis) => value + (b[axis] - value) * share);

/** Positive where `spot` lies to the right of the way from `a` to `b`, with y down. */
export function side(a: Spot, b: Spot, spot: Spot): number {
  return (b[0] - a[0]) * (spot[1] - a[1]) - (b[1] - a[1]) * (spot[0] - a[0]);
}

export function boundsOf(spots: readonly Spot[]): Bounds {
  const [xs, ys] = [0, 1].map((axis) => spots.map((spot) => spot[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** The part of a ring, a segment or a single spot in which a linear `measure` is not negative. */
export function clip(ring: readonly Spot[], measure: (spot: Spot) => number): Spot[] {
  return ring.flatMap((spot, at) => {
    const before = ring.at(at - 1)!;
    const [from, to] = [measure(before), measure(spot)];
    const crossing = from * to < 0 ? [between(before, spot, from / (from - to))] : [];
    return to < 0 ? crossing : [...crossing, spot];
  });
}

export function clipToBounds(ring: readonly Spot[], bounds: Bounds): readonly Spot[] {
  return bounds.reduce((kept, limit, at) => clip(kept, (spot) => (spot[at % 2] - limit) * (at < 2 ? 1 : -1)), ring);
}

export function nearestOnSegment(spot: Spot, a: Spot, b: Spot): Spot {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = ((spot[0] - a[0]) * dx + (spot[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return share > 0 ? (share < 1 ? between(a, b, share) : b) : a;
}

/** By the winding number, so that holes are outside and the overlap of two parts is inside. */
function contains(rings: readonly (readonly Spot[])[], spot: Spot): boolean {
  let turns = 0;
  for (const ring of rings) {
    ring.forEach((b, at) => {
      const a = ring.at(at - 1)!;
      const direction = Number(b[1] > spot[1]) - Number(a[1] > spot[1]);
      if (direction * side(a, b, spot) > 0) turns += direction;
    });
  }
  return turns !== 0;
}

/** Whether a line or a single spot comes within `reach` of an area, which may be a single spot too. */
export function touches(area: readonly Spot[], line: readonly Spot[], reach = 0): boolean {
  const isNear = (spot: Spot, a: Spot, b: Spot): boolean =>
    reach > 0 && distance(spot, nearestOnSegment(spot, a, b)) < reach;
  return line.some((b, index) => {
    const a = line[index - 1] ?? b;
    return (
      contains([area], b) ||
      area.some((d, at) => {
        const c = area.at(at - 1)!;
        const crosses = side(a, b, c) > 0 !== side(a, b, d) > 0 && side(c, d, a) > 0 !== side(c, d, b) > 0;
        return crosses || isNear(d, a, b) || isNear(b, c, d);
      })
    );
  });
}

export function overlaps(area: readonly Spot[], rings: readonly (readonly Spot[])[]): boolean {
  return (
    area.some((spot) => contains(rings, spot)) || rings.some((ring) => touches(area, [...ring, ...ring.slice(0, 1)]))
  );
}

/** A line moved to its right. As in the picture, a corner moves at most twice as far as the rest. */
export function shifted(given: readonly Spot[], offset: number, isRing: boolean): Spot[] {
  const line = given.filter((spot, at) => at === 0 || distance(spot, given[at - 1]) > 0);
  const normals = line.slice(1).map((b, at) => {
    const a = line[at];
    return [(a[1] - b[1]) / distance(a, b), (b[0] - a[0]) / distance(a, b)];
  });
  return line.map(([x, y], at) => {
    const [inX, inY] = normals[at - 1] ?? normals.at(isRing ? -1 : 0) ?? [0, 0];
    const [outX, outY] = normals[at] ?? normals.at(isRing ? 0 : -1) ?? [0, 0];
    const scale = offset / Math.max(1 + inX * outX + inY * outY, 0.5);
    return [x + (inX + outX) * scale, y + (inY + outY) * scale];
  });
}
