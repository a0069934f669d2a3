/** Windows-1252's characters for the bytes 0x80 to 0x9f. Some Node versions decode that label as Latin-1. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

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
  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !markedUtf8 }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH[character.charCodeAt(0) - 0x80]);
  }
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
