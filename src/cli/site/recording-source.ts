import type { FileSource } from '../../tiled/files.ts';
import { versionOf } from '../disk-paths.ts';
import type { DiskSource } from '../disk-source.ts';

type Question = (disk: DiskSource) => Promise<string | undefined>;

/** What the loader lists a folder for: projects, and the maps of a world's patterns. */
const SOUGHT = /\.(tiled-project|tmx|tmj|json|xml)$/i;

/** Notes what a load asks of the disk. While the answers stay the same, so would the load's result. */
export class RecordingSource implements FileSource {
  /** Every file that was asked for, as it is spelled on the disk if it is there. */
  readonly paths = new Set<string>();
  /** How many folders up each file's references climb. */
  readonly climbs = new Map<string, number>();
  private readonly answers: [Question, string | undefined][] = [];

  constructor(private readonly disk: DiskSource) {}

  async read(path: string): Promise<Uint8Array> {
    const file = (await this.locate(path)) ?? path;
    await this.note(async (disk) => versionOf(disk.onDisk(file)));
    const bytes = await this.disk.read(file);
    this.climbs.set(file, longestClimbIn(bytes));
    return bytes;
  }

  async locate(path: string): Promise<string | undefined> {
    const found = await this.note((disk) => disk.locate(path));
    this.paths.add(found ?? path);
    return found;
  }

  list(folder: string): Promise<string[]> {
    return this.disk.list(folder);
  }

  async listShallow(folder: string): Promise<string[]> {
    await this.note(async (disk) => (await disk.listShallow(folder)).filter((path) => SOUGHT.test(path)).join());
    return this.disk.listShallow(folder);
  }

  async holdsFor(disk: DiskSource): Promise<boolean> {
    for (const [question, answer] of this.answers) if ((await question(disk)) !== answer) return false;
    return true;
  }

  private async note(question: Question): Promise<string | undefined> {
    const answer = await question(this.disk);
    this.answers.push([question, answer]);
    return answer;
  }
}

function longestClimbIn(bytes: Uint8Array): number {
  // Without its zero bytes, UTF-16 spells a path as any other encoding does.
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1').replaceAll('\0', '');
  const climbs = text.match(/(\.\.[\\/]+)+/g) ?? [];
  return climbs.reduce((longest, climb) => Math.max(longest, climb.split('..').length - 1), 0);
}
