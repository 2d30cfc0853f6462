import { parseColor } from '../color/parse-color.js';
import { isArray, isNumber, isObject, isString, show } from '../json.js';
import type { Color, EvaluationContext, FormattedSection } from '../values.js';
import { evaluate, type Evaluate, type Expression } from './expression.js';
import {
  FormattedValue,
  ImageValue,
  accepts,
  fail,
  failOnType,
  isColor,
  toText,
  typeName,
  typeOf,
  type Type,
} from './types.js';

const ANCHOR = /^(center|left|right|(top|bottom)(-left|-right)?)$/;

const areNumbers = (value: unknown): value is number[] => isArray(value) && value.every(isNumber);

/** A colour from channels of 0 to 255 and an alpha of 0 to 1, if they are in range. */
export function colorOfBytes(channels: unknown[]): Color | undefined {
  if (!areNumbers(channels) || channels.length < 3 || channels.length > 4) return;
  const [r, g, b, alpha = 1] = channels;
  const color: Color = [r / 255, g / 255, b / 255, alpha];
  return color.every((channel) => channel >= 0 && channel <= 1) ? color : undefined;
}

function isAvailable(name: string, { availableImages: names }: EvaluationContext): boolean {
  return names != null && ('has' in names ? names.has(name) : names.includes(name));
}

function toImage(value: unknown, context: EvaluationContext): ImageValue | null {
  const name = toText(value);
  return name === '' ? null : new ImageValue(name, isAvailable(name, context));
}

function imageNamedBy(input: Expression): Evaluate {
  if (input.uses) return (zoom, feature, context) => toImage(evaluate(input, zoom, feature, context), context);
  const name = toText(input.value);
  if (!name) return () => null;
  const [present, missing] = [true, false].map((available) => new ImageValue(name, available));
  return (_zoom, _feature, context) => (isAvailable(name, context) ? present : missing);
}

export function plainSection(text: string): FormattedSection {
  return { text, image: null, scale: null, fontStack: null, textColor: null, verticalAlign: null };
}

function toFormatted(value: unknown): FormattedValue {
  if (isObject(value) && value instanceof FormattedValue) return value;
  return new FormattedValue([plainSection(toText(value))]);
}

interface Conversion {
  /** The kinds, besides `value`, that convert unasked where this type is expected. */
  from: string[];
  /** Gives undefined for a value that does not convert. */
  convert(value: unknown, context: EvaluationContext): unknown;
}

export const CONVERSIONS: Record<string, Conversion | undefined> = {
  color: {
    from: ['string'],
    convert: (value) =>
      isString(value) ? parseColor(value) : isColor(value) ? value : isArray(value) ? colorOfBytes(value) : undefined,
  },
  formatted: {
    from: ['string'],
    convert: toFormatted,
  },
  resolvedImage: { from: ['string'], convert: toImage },
  padding: {
    from: ['number', 'array'],
    convert(value) {
      const sides = [value].flat();
      if (!areNumbers(sides) || !sides.length || sides.length > 4) return;
      const [top, right = top, bottom = top, left = right] = sides;
      return [top, right, bottom, left];
    },
  },
  numberArray: {
    from: ['number', 'array'],
    convert: (value) => (isNumber(value) ? [value] : areNumbers(value) ? value : undefined),
  },
  colorArray: {
    from: ['string', 'array'],
    convert(value) {
      const colors = [value].flat().map((item) => isString(item) && parseColor(item));
      return colors.every(Boolean) ? colors : undefined;
    },
  },
  variableAnchorOffsetCollection: {
    from: ['array'],
    convert(value) {
      const fits = (item: unknown, index: number): boolean =>
        index % 2 ? areNumbers(item) && item.length === 2 : isString(item) && ANCHOR.test(item);
      return isArray(value) && value.length && value.length % 2 === 0 && value.every(fits) ? value : undefined;
    },
  },
  projectionDefinition: {
    from: ['string', 'array'],
    convert: (value) =>
      isString(value) || isObject(value) || (isArray(value) && value.length === 3) ? value : undefined,
  },
};

/** Evaluates the inputs in turn until `accept` makes something of one, and else hands the last value to `refuse`. */
function firstAccepted(
  inputs: Expression[],
  accept: Conversion['convert'],
  refuse: (value: unknown) => never,
): Evaluate {
  return (zoom, feature, context) => {
    let value;
    for (let i = 0; i < inputs.length; i++) {
      const accepted = accept((value = evaluate(inputs[i], zoom, feature, context)), context);
      if (accepted !== undefined) return accepted;
    }
    refuse(value);
  };
}

/** The first of the inputs that converts. */
export function converting(type: string, inputs: Expression[], convert = CONVERSIONS[type]!.convert): Evaluate {
  const [first] = inputs;
  // Every label comes this way, and any value converts by its text.
  if (type === 'resolvedImage') return imageNamedBy(first);
  if (type === 'formatted') {
    return (zoom, feature, context) => toFormatted(evaluate(first, zoom, feature, context));
  }
  return firstAccepted(inputs, convert, (value) => fail(`cannot read ${show(value)} as ${type}`));
}

/** Gives back a value that has the type, and undefined for any other. */
export function keepingType(type: Type): (value: unknown) => unknown {
  if (type === 'number') return (value) => (isNumber(value) ? value : undefined);
  if (type === 'string') return (value) => (isString(value) ? value : undefined);
  return (value) => (accepts(type, typeOf(value)) ? value : undefined);
}

/** The first of the inputs that has the type. */
export function asserting(type: Type, inputs: Expression[]): Evaluate {
  return firstAccepted(inputs, keepingType(type), (value) => failOnType(typeName(type), value));
}
