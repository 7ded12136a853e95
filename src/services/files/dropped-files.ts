import type { Reader } from './snapshot.ts';

const readerOf =
  (file: () => Promise<File>): Reader =>
  async () =>
    new Uint8Array(await (await file()).arrayBuffer());

/** The files of a drop, folders opened to any depth, by path. Call it during the event, while the drop is readable. */
export async function droppedFiles({ items }: DataTransfer): Promise<Map<string, Reader>> {
  const files = new Map<string, Reader>();
  const entries: FileSystemEntry[] = [];
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry) entries.push(entry);
    else if (file)
      files.set(
        file.name,
        readerOf(async () => file),
      );
  }
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory) entries.push(...(await entriesOf(entry as FileSystemDirectoryEntry)));
    else
      files.set(
        entry.fullPath.slice(1),
        readerOf(() => fileOf(entry as FileSystemFileEntry)),
      );
  }
  return files;
}

const fileOf = (entry: FileSystemFileEntry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject));

/** A reader gives a hundred at a time. A folder that cannot be read counts as empty. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const readSome = () => new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
  const entries: FileSystemEntry[] = [];
  for (let some = await readSome(); some.length > 0; some = await readSome()) entries.push(...some);
  return entries;
}
