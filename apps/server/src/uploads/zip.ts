import { isUtf8 } from 'node:buffer';
import { on } from 'node:events';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { PlainError } from '../plain-error.ts';
import { Allowance } from './allowance.ts';
import { cleanPath, isClutter, type NamedFile } from './paths.ts';

/** Folders and clutter do not count as files, but each still takes time to pass over. */
const MOST_ENTRIES = 20_000;

/** Of a zip's first entry, and of an empty zip. */
const SIGNATURES = ['PK\x03\x04', 'PK\x05\x06'];

const openZip = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

/**
 * Replaces each zip among the files by what it holds. A zip is told by its ending, since spreadsheets and other side
 * files are zips inside; a lone file is told by its content.
 */
export async function unpackZips(files: readonly NamedFile[]): Promise<NamedFile[]> {
  const allowance = new Allowance();
  const unpacked: NamedFile[] = [];
  for (const file of files) {
    const startsLikeZip = SIGNATURES.includes(String.fromCharCode(...file.content.subarray(0, 4)));
    if (startsLikeZip && (/\.zip$/i.test(file.path) || (files.length === 1 && /\.nlogox?$|^[^.]*$/i.test(file.path)))) {
      unpacked.push(...(await unzip(file, allowance)));
    } else {
      allowance.spend(file.content.length);
      unpacked.push(file);
    }
  }
  return unpacked;
}

async function unzip({ path: zipPath, content }: NamedFile, allowance: Allowance): Promise<NamedFile[]> {
  try {
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
    const zip = await openZip(bytes, { lazyEntries: false, decodeStrings: false });
    if (zip.entryCount > MOST_ENTRIES) {
      zip.on('error', () => {}).close();
      allowance.spend(0, zip.entryCount);
    }
    const entries: Entry[] = [];
    for await (const [entry] of on(zip, 'entry', { close: ['end'] })) entries.push(entry);

    // Stated sizes are counted before anything is inflated, and yauzl stops an entry that outgrows its own.
    const wanted = entries.map((entry) => ({ entry, name: nameOf(entry) })).filter(isOrdinaryFile);
    for (const { entry } of wanted) allowance.spend(entry.uncompressedSize);
    const files: NamedFile[] = [];
    for (const { entry, name } of wanted) {
      if (entry.isEncrypted()) throw new PlainError(`${zipPath} has a password. Zip the files again without one.`);
      const path = cleanPath(name);
      const inflated = await buffer(await promisify<Entry, Readable>(zip.openReadStream).call(zip, entry));
      if (crc32(inflated) !== entry.crc32) throw new Error(`${path} fails its checksum`);
      files.push({ path, content: inflated });
    }
    return files;
  } catch (error) {
    if (error instanceof PlainError) throw error;
    throw new PlainError(`${zipPath} is damaged, or is no zip (${(error as Error).message}). Zip the files again.`);
  }
}

/** macOS writes names in UTF-8 without saying so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString();
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function isOrdinaryFile({ entry, name }: { entry: Entry; name: string }): boolean {
  const isSymbolicLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
  return !isSymbolicLink && !/[\\/]$/.test(name) && !isClutter(name);
}
