import { ListedFiles } from './listed-files.ts';

/** Files held in memory, by path. Text is stored as UTF-8. */
export class MemoryFiles extends ListedFiles {
  constructor(contents: Readonly<Record<string, string | Uint8Array>>) {
    super(Object.keys(contents), (path) => {
      const content = contents[path] ?? '';
      return Promise.resolve(typeof content === 'string' ? new TextEncoder().encode(content) : content);
    });
  }
}
