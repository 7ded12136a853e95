import { Scope, type Disposable } from '../../framework/scope.ts';

/** Asks the player for a file. */
export class FileChooser implements Disposable {
  private readonly scope = new Scope();
  private readonly input = Object.assign(document.createElement('input'), { type: 'file' });

  constructor(extension: string, take: (file: File) => void) {
    this.input.accept = extension;
    this.scope.listen(this.input, 'change', () => {
      const [file] = this.input.files ?? [];
      // Or choosing the same file again would be no change.
      this.input.value = '';
      if (file) take(file);
    });
  }

  choose(): void {
    this.input.click();
  }

  dispose(): void {
    this.scope.dispose();
  }
}

/** No more than one byte past the limit, however large the file. There are none if it cannot be read. */
export const bytesOf = (file: File, limit: number): Promise<Uint8Array<ArrayBuffer> | undefined> =>
  file
    .slice(0, limit + 1)
    .arrayBuffer()
    .then(
      (buffer) => new Uint8Array(buffer),
      () => undefined,
    );
