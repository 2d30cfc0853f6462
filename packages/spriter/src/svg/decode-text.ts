import { SpriterError } from '../spriter-error.js';

function decodeUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    text += String.fromCodePoint(isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  }
  return text.replace(/^\ufeff/, '');
}

/** XML starts with a byte-order mark or an ASCII character, so the first four bytes show a wide encoding. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe|..00)0000/.test(start)) return 'utf-32le';
  if (/^0000/.test(start)) return 'utf-32be';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 256))?.[1];
  // An editor that saves a file again as UTF-8 leaves its old declaration in.
  return !declared || /^(utf|ucs|unicode)/i.test(declared) ? 'utf-8' : declared;
}

/** The text of an XML file in any Unicode encoding, or in the legacy encoding that it declares. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (!/^[^<]{0,16}</.test(bytes.toString('latin1', 0, 17))) return '';
    throw new SpriterError('UNREADABLE', `the text is not valid ${encoding}; save the file as UTF-8`, { cause });
  }
}
