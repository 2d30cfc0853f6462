import { decodeText } from '@tilewright/style';

/** A file's text, and whether that is a guess, because the bytes are not Unicode. */
export function decodeFile(bytes: Uint8Array): { text: string; isGuessed: boolean } {
  // UTF-16 and UTF-32 start with a byte-order mark, or with zeros around an ASCII character.
  const isWide = bytes.subarray(0, 2).some((byte) => byte === 0 || byte === 0xfe);
  if (isWide) return { text: decodeText(bytes), isGuessed: false };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), isGuessed: false };
  } catch {
    return { text: decodeText(bytes), isGuessed: true };
  }
}
