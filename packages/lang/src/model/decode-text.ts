/** Windows-1252's characters for the bytes 0x80 to 0x9f. The rest are the same as in Unicode. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/**
 * The text of a file however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
 * The result has `\n` line ends and no byte-order mark.
 */
export function decodeText(bytes: Uint8Array | string): string {
  const text = typeof bytes === 'string' ? bytes : decodeBytes(bytes);
  const unmarked = text.replace(/^\uFEFF+/, '');
  // `\r\r\n` is what a second conversion to Windows line ends leaves.
  return unmarked.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
}

/** As `decodeText`, but line ends stay as they are. */
export function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

/** Windows-1252, or UTF-8 into which a few such bytes have strayed, whichever more of the characters speak for. */
function decodeLegacy(bytes: Uint8Array): string {
  const raw = new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  const single = (byte: string): string => WINDOWS_1252_HIGH[byte.charCodeAt(0) - 0x80] ?? byte;
  const utf8 = new TextDecoder();
  let balance = 0;
  const mixed = raw.replace(UTF8_SEQUENCE_OR_BYTE, (found: string, at: number) => {
    balance += found.length > 1 ? 1 : -1;
    return found.length > 1 ? utf8.decode(bytes.subarray(at, at + found.length)) : single(found);
  });
  return balance >= 0 || raw.startsWith('\xef\xbb\xbf') ? mixed : raw.replace(/[\x80-\x9f]/g, single);
}

/** Without a mark, UTF-16 shows in its spaces, digits and line ends, whose zero bytes all fall on one side. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, 8192) >> 1;
  let first = 0;
  let second = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) first++;
    if (bytes[2 * pair + 1] === 0) second++;
  }
  if (second > pairs / 16 && second > 4 * first) return 'utf-16le';
  if (first > pairs / 16 && first > 4 * second) return 'utf-16be';
  return undefined;
}
