/** A property's entry in the style specification, as far as it decides how the property compiles. */
export interface PropertySpec {
  type?: string;
  /** The type of an array's items. */
  value?: unknown;
  length?: number;
  /** An enum's values, as a list or as an object's keys. */
  values?: object;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  /** Whether `{name}` in a plain string stands for a feature's property. */
  tokens?: boolean;
  'property-type'?: string;
  expression?: { interpolated?: boolean; parameters?: readonly string[] };
}

/** The flags say what a value may use: z zoom, f the feature, i interpolation, t tokens. */
type PropertyRow = [type: string, flags: string, fallback?: unknown, details?: PropertySpec];

export type PropertyRows = Record<string, PropertyRow>;

const PARAMETERS = { zoom: 'z', feature: 'f' };

export function specOfRow([type, flags, fallback, details]: PropertyRow): PropertySpec {
  const parameters = Object.entries(PARAMETERS).flatMap(([name, flag]) => (flags.includes(flag) ? name : []));
  return {
    type,
    default: fallback ?? undefined,
    tokens: flags.includes('t'),
    expression: { interpolated: flags.includes('i'), parameters },
    ...details,
  };
}

export function enumValues({ values }: PropertySpec): unknown[] | undefined {
  return Array.isArray(values) ? values : values && Object.keys(values);
}
