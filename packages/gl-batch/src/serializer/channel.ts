import type { Color, EvaluationContext, Getter, ResolvedImage, StyleFeature } from '@tilewright/style';

type Read<Value> = (zoom: number, feature?: StyleFeature, context?: EvaluationContext) => Value;

interface ChannelOf<Kind, Value> {
  kind: Kind;
  read: Read<Value>;
  /** The paint property behind it, whose transition it follows. */
  property: string;
  byFeature: boolean;
  usesState: boolean;
  /** How far to blend a feature's values for two whole zooms. Absent where the value holds for the tile's zoom. */
  blend?: (zoom: number, lower: number, upper: number) => number;
}

/**
 * One value that a layer's shaders read by name. It reaches them as a uniform, or through the paint table where it
 * differs between features, and they cannot tell which.
 */
export type Channel = ChannelOf<'number', number> | ChannelOf<'color', Color> | ChannelOf<'image', string | undefined>;

export type Channels = Record<string, Channel>;

const CLEAR: Color = [0, 0, 0, 0];

function traitsOf<Value>(getter: Getter<Value>): Pick<Channel, 'byFeature' | 'usesState' | 'blend'> {
  return {
    byFeature: getter.type === 'property',
    usesState: getter.usesState,
    blend: getter.usesZoom ? (zoom, lower, upper) => getter.interpolationFactor(zoom, lower, upper) : undefined,
  };
}

type Paint<Name extends string, Value> = Record<NoInfer<Name>, Getter<Value>>;

export function numberChannel<Name extends string>(paint: Paint<Name, number>, property: Name): Channel {
  return { kind: 'number', read: paint[property], property, ...traitsOf(paint[property]) };
}

export function colorChannel<Name extends string>(paint: Paint<Name, Color | undefined>, property: Name): Channel {
  const getter = paint[property];
  return { kind: 'color', read: (...input) => getter(...input) ?? CLEAR, property, ...traitsOf(getter) };
}

export function patternChannel<Name extends string>(
  paint: Paint<Name, ResolvedImage | null | undefined>,
  property: Name,
): Channel {
  const getter = paint[property];
  const read: Read<string | undefined> = (...input) => {
    const name = getter(...input)?.name;
    return name ? `pattern:${name}` : undefined;
  };
  return { kind: 'image', read, property, ...traitsOf(getter), blend: undefined };
}

/** The channels that go through the paint table, in the table's order. */
export function featureChannels(channels: Channels): Channel[] {
  return Object.values(channels).filter((channel) => channel.byFeature);
}

/** What buffers must have been made for, to be drawn with these channels. */
export function signatureOf(type: string, channels: Channels): string {
  return [type, ...Object.keys(channels).filter((name) => channels[name].byFeature)].join();
}
