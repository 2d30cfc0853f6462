/* eslint-disable no-misleading-character-class -- these classes list marks and joiners on purpose */

/** Latin, Greek and Cyrillic without combining marks. Nothing below concerns such text, which is most. */
const PLAIN = /^[\n -\u02e9\u0370-\u0482\u048a-\u052f\u1e00-\u200b\u2010-\u2027]*$/;

/** Marks, joiners, the parts of emoji, conjoining Hangul, and the scripts that put no spaces between words. */
const COMBINING = /[\p{M}\p{RI}\p{EMod}\u0e01-\u11ff\u1780-\u1b7f\u200c\u200d\ua980-\uaadf\uff9e\uff9f]/u;

const RIGHT_TO_LEFT = /[\u0591-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1eeff}]/u;

const CURSIVE = /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Phag}\p{sc=Adlm}\p{sc=Rohg}]/u;

/** The blocks of the Indic and South-East Asian scripts. */
const SYLLABIC =
  /^[\u0900-\u109f\u1700-\u17ff\u1900-\u1aaf\u1b00-\u1c4f\ua800-\ua95f\ua980-\uaaff\uabc0-\uabff\u{11000}-\u{11fff}]/u;

/** Han, kana, Bopomofo and Yi, with their punctuation and full-width forms. */
const IDEOGRAPHIC =
  /^[\u02ea\u02eb\u2e80-\u312f\u31a0-\ua4c6\uf900-\ufad9\ufe10-\ufe1f\ufe30-\ufe4f\uff00-\uffef\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]/u;

const HANGUL = /^[\u1100-\u11ff\u3131-\u318e\ua960-\ua97c\uac00-\ud7fb]/;

/** Marks that lengthen or voice the kana before them, and so belong to it. */
const KANA_MARK = /^[\u3099-\u309c\u30a0\u30fb\u30fc]/;

/** At least all that can stand upright in vertical text. */
const PERHAPS_UPRIGHT = /[\u02ea\u02eb\u1100-\u11ff\u1401-\u167f\u18b0-\u18ff\u20dd-\u20e4\u2b97-\ufaff\ufe10-\uffef]/;

export const isPlain = (text: string): boolean => PLAIN.test(text);
export const hasCombining = (text: string): boolean => COMBINING.test(text);
export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);
export const hasCursive = (text: string): boolean => CURSIVE.test(text);
export const mayHaveUpright = (text: string): boolean => PERHAPS_UPRIGHT.test(text);
export const isSyllabic = (cluster: string): boolean => cluster >= '\u0900' && SYLLABIC.test(cluster);
export const isIdeograph = (cluster: string): boolean => IDEOGRAPHIC.test(cluster) || HANGUL.test(cluster);

export function isOneCodePoint(text: string): boolean {
  return text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

/** Whether a line may end after this, though no space follows. */
export function endsWord(cluster: string): boolean {
  return cluster >= '\u02ea' && IDEOGRAPHIC.test(cluster) && !KANA_MARK.test(cluster);
}
