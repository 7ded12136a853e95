import type { FileSource } from '../../tiled/files.ts';

/** The least wanted first. The bundled sounds are Ogg, so a file dropped in beside one takes its place. */
const EXTENSIONS = ['.ogg', '.mp3', '.wav'];

/** The sounds in one folder, by id. A file that cannot be had is silent, never an error. */
export class AudioFiles {
  constructor(
    private readonly files: FileSource,
    private readonly folder: string,
    private readonly context: BaseAudioContext,
  ) {}

  async load(id: string): Promise<AudioBuffer | undefined> {
    const path = (await this.paths()).get(id);
    if (path === undefined) return undefined;
    try {
      // Decoding takes the memory that it is given, so it gets a copy.
      return await this.context.decodeAudioData(new Uint8Array(await this.files.read(path)).buffer);
    } catch (cause) {
      console.warn(`${path} cannot be played: ${cause instanceof Error ? cause.message : String(cause)}`);
      return undefined;
    }
  }

  private async paths(): Promise<Map<string, string>> {
    const listed = await this.files.list(this.folder).catch(() => []);
    return new Map(
      EXTENSIONS.flatMap((extension) =>
        listed
          .filter((path) => path.toLowerCase().endsWith(extension))
          .map((path) => [path.slice(this.folder.length + 1, -extension.length), path]),
      ),
    );
  }
}
