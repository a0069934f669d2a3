import { ModelFileError } from './errors.ts';

/** How files of other kinds begin, with each byte as one character. */
const BINARY_KINDS: readonly (readonly [start: string, kind: string])[] = [
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF87a', 'a GIF picture'],
  ['GIF89a', 'a GIF picture'],
  ['PK\x03\x04', 'a zip archive or an office document'],
  ['PK\x05\x06', 'an empty zip archive'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF document'],
  ['\xd0\xcf\x11\xe0', 'an office document'],
  ['\x00\x05\x16\x07', 'the hidden companion that macOS adds beside a file'],
  ['{\\rtf', 'rich text from a word processor'],
];

const TEXT_KINDS: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^\s*(<\?xml[^>]*>\s*)?(<!doctype html|<html|<head|<body)/i, "a web page. Download the model's own file instead"],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Download the file that it points to'],
  [/^"?export-(world|plots?) data/, 'data exported from a model'],
];

export function notAModel(kind: string): ModelFileError {
  return new ModelFileError(`This is not a NetLogo model. It looks like ${kind}.`);
}

export function refuseKnownBinary(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const found = BINARY_KINDS.find(([start]) => head.startsWith(start));
  if (found) throw notAModel(found[1]);
}

export function refuseKnownText(text: string): void {
  if (text.trim() === '') throw new ModelFileError('This file is empty.');
  const head = text.slice(0, 1000);
  const found = TEXT_KINDS.find(([start]) => start.test(head));
  if (found) throw notAModel(found[1]);
}

/** The reason to give for text that has neither format's structure. */
export function unrecognised(text: string): ModelFileError {
  const head = text.slice(0, 20_000);
  if (head.includes('\0')) return notAModel('a binary file');
  if (/^[ \t]*(to(-report)? |(globals|breed|extensions|\w+-own)[ \t]*\[)/im.test(head)) {
    return notAModel('NetLogo code with no interface: an included .nls file, or a model that was cut short');
  }
  return notAModel('plain text. A model is a .nlogo or .nlogox file saved by NetLogo');
}
