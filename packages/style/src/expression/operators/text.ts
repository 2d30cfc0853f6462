import { isObject, isString, show, type JsonObject } from '../../json.js';
import type { Color, FormattedSection } from '../../values.js';
import type { Call, Operators } from '../call.js';
import { converting, plainSection } from '../conversions.js';
import { CONTEXT, DEFERRED, evaluate, type Evaluate } from '../expression.js';
import { FormattedValue, ImageValue, toText } from '../types.js';
import { binary, unary } from './define.js';

interface SectionOptions {
  'font-scale': number;
  'text-font': string[];
  'text-color': Color;
  'vertical-align': FormattedSection['verticalAlign'];
}

interface CollatorOptions {
  'case-sensitive': boolean;
  'diacritic-sensitive': boolean;
  locale: string;
}

interface NumberOptions {
  locale: string;
  currency: string;
  unit: string;
  'min-fraction-digits': number;
  'max-fraction-digits': number;
}

/** `Intl` objects are slow to make, so the last one is kept for as long as its options stay the same. */
function reusing<Options, T>(options: Evaluate<Options>, create: (options: Options) => T): Evaluate<T> {
  let lastKey: string;
  let last: T;
  return (zoom, feature, context) => {
    const values = options(zoom, feature, context);
    const key = JSON.stringify(values);
    if (key !== lastKey) [last, lastKey] = [create(values), key];
    return last;
  };
}

/** Compiles the content at an index, with the options that may follow it. */
function compileSection(call: Call, index: number): Evaluate<FormattedSection> {
  const content = call.argOfKind(index, 'string', 'null', 'resolvedImage');
  const given = call.args[index + 1];
  const align = isObject(given) && given['vertical-align'];
  if (isString(align) && !/^(bottom|center|top)$/.test(align)) call.refuse(`cannot align to ${show(align)}`);
  const options = isObject(given)
    ? call.options<SectionOptions>(index + 1, {
        'font-scale': 'number',
        'text-font': { item: 'string' },
        'text-color': 'color',
        'vertical-align': 'string',
      })
    : undefined;
  return (zoom, feature, context) => {
    const value = evaluate(content, zoom, feature, context);
    const chosen = options?.(zoom, feature, context);
    const section = plainSection('');
    section.verticalAlign = chosen?.['vertical-align'] ?? null;
    if (value instanceof ImageValue) {
      section.image = value;
    } else {
      section.text = toText(value);
      section.scale = chosen?.['font-scale'] ?? null;
      section.fontStack = chosen?.['text-font']?.join() ?? null;
      section.textColor = chosen?.['text-color'] ?? null;
    }
    return section;
  };
}

export const TEXT_OPERATORS: Operators = {
  concat(call) {
    const parts = call.rest();
    return call.result('string', (zoom, feature, context) => {
      let text = '';
      for (let i = 0; i < parts.length; i++) text += toText(evaluate(parts[i], zoom, feature, context));
      return text;
    });
  },
  upcase: unary<string>('string', 'string', (text) => text.toUpperCase()),
  downcase: unary<string>('string', 'string', (text) => text.toLowerCase()),
  split: binary<string>({ item: 'string' }, 'string', 'string', (text, separator) => text.split(separator)),
  join: binary<string[], string>('string', { item: 'string' }, 'string', (texts, separator) => texts.join(separator)),
  'is-supported-script'(call) {
    call.requireCount(1);
    const text = call.arg<string>(1, 'string').run;
    return call.result(
      'boolean',
      (zoom, feature, context) => context.isSupportedScript?.(text(zoom, feature, context)) ?? true,
      CONTEXT,
    );
  },
  image(call) {
    call.requireCount(1);
    return call.result('resolvedImage', converting('resolvedImage', call.rest('string')), CONTEXT);
  },
  format(call) {
    call.requireCount(1, Infinity);
    const sections: Evaluate<FormattedSection>[] = [];
    for (let index = 1; index <= call.count; index += isObject(call.args[index + 1]) ? 2 : 1) {
      sections.push(compileSection(call, index));
    }
    return call.result(
      'formatted',
      (zoom, feature, context) => new FormattedValue(sections.map((section) => section(zoom, feature, context))),
    );
  },
  collator(call) {
    call.requireCount(1);
    const options = call.options<CollatorOptions>(1, {
      'case-sensitive': 'boolean',
      'diacritic-sensitive': 'boolean',
      locale: 'string',
    });
    const collator = reusing(options, ({ locale, 'case-sensitive': cases, 'diacritic-sensitive': accents }) => {
      const sensitivity = cases ? (accents ? 'variant' : 'case') : accents ? 'accent' : 'base';
      return new Intl.Collator(locale || [], { sensitivity, usage: 'search' });
    });
    return call.result('collator', collator, DEFERRED);
  },
  'resolved-locale': unary<Intl.Collator>('string', 'collator', (collator) => collator.resolvedOptions().locale),
  'number-format'(call) {
    call.requireCount(2);
    const number = call.arg<number>(1, 'number').run;
    const options = call.options<NumberOptions>(2, {
      locale: 'string',
      currency: 'string',
      unit: 'string',
      'min-fraction-digits': 'number',
      'max-fraction-digits': 'number',
    });
    const given = call.args[2] as JsonObject;
    if (given.currency && given.unit) call.refuse('takes a currency or a unit, not both');
    const formatter = reusing(
      options,
      ({ locale, currency, unit, ...digits }) =>
        new Intl.NumberFormat(locale, {
          style: given.currency ? 'currency' : given.unit ? 'unit' : 'decimal',
          currency,
          unit,
          minimumFractionDigits: digits['min-fraction-digits'],
          maximumFractionDigits: digits['max-fraction-digits'],
        }),
    );
    return call.result('string', (zoom, feature, context) =>
      formatter(zoom, feature, context).format(number(zoom, feature, context)),
    );
  },
};
