import { expect, test } from 'vitest';
import { readAddress } from './address.ts';

test.each([
  ['/', '', '', ''],
  ['/join/', '?local=Ann', '', ''],
  ['/join/abc-123/', '', 'ABC123', ''],
  ['/join/abc%20123', '?local=Local+2', 'ABC123', 'Local 2'],
  ['/join/ABC%', '', 'ABC%', ''],
])('%s%s has the code "%s"', (pathname, search, code, localName) => {
  expect(readAddress({ pathname, search })).toEqual({ code, localName });
});
