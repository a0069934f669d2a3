import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const TEXT = 'to café\n  print "5 € – “ok”"\nend\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS = 'to caf\xe9\r\n  print "5 \x80 \x96 \x93ok\x94"\r\nend\r\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from(WINDOWS, 'latin1')],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a string with a mark', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('a stray legacy byte does not spoil the UTF-8 around it, nor a chance sequence a legacy file', () => {
  expect(decodeText(Buffer.concat([Buffer.from('“café” '), Buffer.from([0xe9])]))).toBe('“café” é');
  expect(decodeText(Buffer.from('\x84Gru\xdf\x93 f\xfcr', 'latin1'))).toBe('„Gruß“ für');
});
