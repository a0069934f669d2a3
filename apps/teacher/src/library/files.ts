import { UPLOAD_LIMITS } from '@hubbub/protocol';

/** A file, and its path within whatever folder was dropped. */
export type Chosen = readonly [path: string, file: File];

const tooMany = (): Error => new Error(`An upload holds at most ${UPLOAD_LIMITS.files} files. Send it in parts.`);

/** Call it during the drop event: a browser lets go of the items afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<Chosen[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return [...transfer.files].map((file) => [file.name, file]);
  const chosen: Chosen[] = [];
  for (const entry of entries) await collect(entry, chosen);
  return chosen;
}

async function collect(entry: FileSystemEntry, chosen: Chosen[]): Promise<void> {
  if (entry.name.startsWith('.')) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    if (chosen.push([entry.fullPath.slice(1), file]) > UPLOAD_LIMITS.files) throw tooMany();
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, chosen);
  }
}

/** Refuses here what the server would refuse only after a long upload. */
export function asUpload(chosen: readonly Chosen[]): FormData {
  if (chosen.length > UPLOAD_LIMITS.files) throw tooMany();
  if (chosen.reduce((sum, [, file]) => sum + file.size, 0) > UPLOAD_LIMITS.bytes) {
    throw new Error(`An upload holds at most ${UPLOAD_LIMITS.bytes / 2 ** 20} MB.`);
  }
  const form = new FormData();
  for (const [path, file] of chosen) form.append('files', file, path);
  return form;
}
