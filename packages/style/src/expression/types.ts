import { isArray, isString } from '../json.js';
import type { Color, Formatted, FormattedSection, ResolvedImage } from '../values.js';

export interface ArrayType {
  item: Type;
  length?: number | null;
}

/** A type by its name in the specification, such as `number`, `color` or `value` (any of them), or an array's. */
export type Type = string | ArrayType;

export const kindOf = (type: Type): string => (isString(type) ? type : 'array');

export function typeName(type: Type): string {
  if (isString(type)) return type;
  if (type.length != null) return `array<${typeName(type.item)}, ${type.length}>`;
  return type.item === 'value' ? 'array' : `array<${typeName(type.item)}>`;
}

export function accepts(wanted: Type, actual: Type): boolean {
  if (wanted === actual || actual === 'error') return true;
  if (wanted === 'value') return actual !== 'collator';
  if (isString(wanted) || isString(actual)) return false;
  const isEmpty = actual.length === 0 && actual.item === 'value';
  return (isEmpty || accepts(wanted.item, actual.item)) && (wanted.length ?? actual.length) === actual.length;
}

// These two are made for every label. Their fields are only declared, since defining them slows each construction.
export class ImageValue implements ResolvedImage {
  declare readonly name: string;
  declare readonly available: boolean;

  constructor(name: string, available: boolean) {
    this.name = name;
    this.available = available;
  }

  toString(): string {
    return this.name;
  }
}

export class FormattedValue implements Formatted {
  declare readonly sections: FormattedSection[];

  constructor(sections: FormattedSection[]) {
    this.sections = sections;
  }

  toString(): string {
    return this.sections.map((section) => section.text).join('');
  }
}

// A colour is a plain array. Those that pass where any value may are listed, to tell them from arrays of numbers.
const untypedColors = new WeakSet<object>();

export function markAsColor(color: Color): Color {
  untypedColors.add(color);
  return color;
}

export const isColor = (value: unknown): value is Color => untypedColors.has(value as object);

function kindOfValue(value: unknown): string {
  if (value == null) return 'null';
  if (typeof value !== 'object') return typeof value;
  if (isArray(value)) return isColor(value) ? 'color' : 'array';
  return value instanceof ImageValue ? 'resolvedImage' : value instanceof FormattedValue ? 'formatted' : 'object';
}

/** The type of an array whose items have these types. */
export function arrayOf(items: Type[]): ArrayType {
  const [first] = items;
  const isUniform = isString(first) && first !== 'array' && items.every((item) => item === first);
  return { item: isUniform || (items.length === 1 && first !== 'array') ? first : 'value', length: items.length };
}

export function typeOf(value: unknown, depth = 0): Type {
  const kind = kindOfValue(value);
  if (kind !== 'array') return kind;
  const items = value as unknown[];
  // Arrays within arrays share no type, so only an only child is looked into. Features may nest without limit.
  return arrayOf(items.length === 1 && depth < 8 ? [typeOf(items[0], depth + 1)] : items.map(kindOfValue));
}

/** A value as `to-string` gives it. */
export function toText(value: unknown): string {
  if (isString(value)) return value;
  if (value == null) return '';
  if (typeof value !== 'object') return String(value);
  if (isColor(value))
    return `rgba(${value.map((channel, index) => (index < 3 ? Math.round(channel * 255) : channel))})`;
  return value instanceof ImageValue || value instanceof FormattedValue ? String(value) : JSON.stringify(value);
}

/** Ends an evaluation. It may do so for every feature of a tile, so only a failure that is reported becomes an `Error`, with its costly stack. */
export function fail(message: string): never {
  throw { message };
}

export function failOnType(wanted: string, value: unknown): never {
  fail(`expected ${wanted}, found ${typeName(typeOf(value))}`);
}
