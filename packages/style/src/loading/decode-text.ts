function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = view.getUint32(offset, littleEndian);
    if (offset || point !== 0xfeff) text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

/**
 * Decodes JSON as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
 * Bytes that are none of these are read as Windows-1252, which is what Windows tools mean by "ANSI".
 */
export function decodeText(data: ArrayBuffer | Uint8Array): string {
  const bytes = data instanceof Uint8Array ? data : new Uint8Array(data);
  // JSON starts with an ASCII character, so without a mark the zeros around it tell the encoding.
  const [first, second, third, fourth] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (first === 0 && second === 0) return decodeUtf32(bytes, false);
  if (isLittleEndian && third === 0 && fourth === 0) return decodeUtf32(bytes, true);
  if (isLittleEndian) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0 || (first === 0xfe && second === 0xff)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Other encodings hardly ever form a UTF-8 sequence by chance, so a file with more of those than faults is UTF-8.
    const text = new TextDecoder().decode(bytes);
    if (text.replace(/[^\x80-\ufffc]+/g, '').length >= text.split('\ufffd').length - 1) return text;
    // As a stream, because some versions of Node otherwise take a short cut through Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
