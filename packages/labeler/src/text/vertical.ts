/* eslint-disable no-misleading-character-class -- these classes list marks on purpose */
import type { Font } from '../glyphs/font.js';
import type { Waits } from '../resource.js';
import type { Cluster, Respell } from './cluster.js';

/** What stands upright in any vertical text, after Unicode's Vertical_Orientation. */
const UPRIGHT =
  /[\u02ea\u02eb\u1100-\u11ff\u1401-\u167f\u18b0-\u18ff\u20dd-\u20e0\u20e2-\u20e4\u2b97\u2bf0-\u2bff\u2e50\u2e51\u2e80-\u3007\u3012\u3013\u3020-\u302f\u3031-\u30fb\u30fd-\ua4cf\ua960-\ua97f\uac00-\ud7ff\uf900-\ufaff\ufe10-\ufe1f\ufe30-\ufe48\ufe50-\ufe57\ufe5f-\ufe62\ufe67-\ufe6f\uff00-\uff07\uff0a-\uff0c\uff0e-\uff19\uff1f-\uff3a\uff3c\uff3e\uff40-\uff5a\uffe0-\uffe2\uffe4-\uffe7\u{10980}-\u{1099f}\u{11580}-\u{115ff}\u{11a00}-\u{11abf}\u{13000}-\u{1467f}\u{16fe0}-\u{1b2ff}\u{1cec0}-\u{1d1ff}\u{1d2e0}-\u{1d37f}\u{1d800}-\u{1daaf}\u{1f000}-\u{1f7ff}\u{1f900}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** Symbols that go along with their neighbours. */
const NEUTRAL =
  /[§©®±¼-¾×÷‖†‡‰‱※‼⁂⁇-⁉⁑∞∴∵\u2100-\u218f\u2300-\u2307\u230c-\u231f\u2324-\u2328\u232b\u237d-\u239a\u23be-\u23cd\u23cf\u23d1-\u23db\u23e2-\u24ff\u25a0-\u2619\u2620-\u2767\u2776-\u2793\u2b12-\u2b2f\u2b50-\u2b59\u2bb8-\u2beb\u3000-\u30ff\ufe30-\ufe6f\uff00-\ufffd\p{Co}]/u;

/** A number such as "1-2" or a code such as "JR" stands upright along a line. A word reads better lying down. */
const NUMBER_OR_CODE = /^(?:(?=.*\p{Nd})[\p{Nd}\p{P}\p{S}]+|[\p{Lu}\p{Nd}]{1,3})$/u;

const LIES_IN_COLUMN = /^[\s\p{sc=Arab}]/u;

const fullWidth = (ascii: string): string =>
  ascii.replace(/./g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));

const FORMS = new Map<string, string>();
for (const [signs, forms] of [
  ['!(),-.:;<>?[]_{|}', '︕︵︶︐︲・︓︔︿﹀︖﹇﹈︳︷―︸'],
  [fullWidth('!(),-.:;<>?[]_{|}'), '︕︵︶︐︲・︓︔︿﹀︖﹇﹈︳︷―︸'],
  ['#$%&*+/=@\\^`~', fullWidth('#$%&*+/=@\\^`~')],
  ['¢£¥¦¬¯₩', '￠￡￥￤￢￣￦'],
  ['–—‘’“”…⋯‧', '︲︱﹃﹄﹁﹂︙︙・'],
  ['、。\u3008\u3009《》「」『』【】〔〕〖〗｟｠｡｢｣', '︑︒︿﹀︽︾﹁﹂﹃﹄︻︼︹︺︗︘︵︶︒﹁﹂'],
]) {
  [...signs].forEach((sign, index) => FORMS.set(sign, forms[index]));
}

export function hasUpright(text: string): boolean {
  return UPRIGHT.test(text);
}

/** Fetches the glyphs that take the place of others in vertical text, and tells whether all are there. */
export function loadForms(
  clusters: readonly Cluster[],
  waits: Waits,
  loadGlyphs: (font: Font, text: string, waits: Waits) => unknown,
): boolean {
  const unloaded = clusters.filter(({ text, section: { font } }) => {
    if (!font) return false;
    const form = FORMS.get(text);
    return [font.loadVertical(text, waits), form ? loadGlyphs(font, form, waits) : null].includes(undefined);
  });
  return unloaded.length === 0;
}

/** A cluster in its font's own vertical form, where the font has one. */
function inFontForm(cluster: Cluster): Cluster | undefined {
  const glyph = cluster.section.font?.loadVertical(cluster.text, new Set());
  return glyph ? { ...cluster, glyphs: [glyph], isUpright: true } : undefined;
}

/** Gives punctuation its vertical form, except beside letters that lie down. */
export function turnPunctuation(clusters: readonly Cluster[], respell: Respell): Cluster[] {
  const allows = (neighbour?: Cluster): boolean =>
    !neighbour || FORMS.has(neighbour.text) || UPRIGHT.test(neighbour.text) || NEUTRAL.test(neighbour.text);
  return clusters.map((cluster, index) => {
    const form = FORMS.get(cluster.text);
    if (!form || !allows(clusters[index - 1]) || !allows(clusters[index + 1])) return cluster;
    return inFontForm(cluster) ?? respell(cluster, form);
  });
}

/** Which clusters stand upright in text that follows a line. */
function uprightAlongLine(line: readonly Cluster[]): boolean[] {
  const upright = line.map((cluster) => cluster.isUpright ?? UPRIGHT.test(cluster.text));
  let start = 0;
  for (let end = 0; end <= line.length; end++) {
    if (end < line.length && !upright[end] && line[end].text.trim() && line[end].section.font) continue;
    const run = line.slice(start, end).map(({ text: [first] }) => first);
    if (NUMBER_OR_CODE.test(run.join(''))) {
      run.forEach(
        (sign, index) => (upright[start + index] = /[\p{Lu}\p{Nd}]/u.test(sign) && !LIES_IN_COLUMN.test(sign)),
      );
    }
    start = end + 1;
  }
  return upright;
}

/** Marks the clusters of one line that stand upright. At a point, that is all but spaces and Arabic. */
export function standUpright(line: readonly Cluster[], followsLine: boolean, respell: Respell): Cluster[] {
  const upright = followsLine ? uprightAlongLine(line) : line.map((each) => !LIES_IN_COLUMN.test(each.text));
  return line.map((cluster, index) => {
    if (upright[index]) return inFontForm(cluster) ?? { ...cluster, isUpright: true };
    const form = followsLine && upright[index - 1] !== false && upright[index + 1] !== false && FORMS.get(cluster.text);
    if (!form) return cluster;
    upright[index] = true;
    return inFontForm(cluster) ?? { ...respell(cluster, form), isUpright: true };
  });
}
