import type { z } from 'zod';
import type { Problem } from '../../../tiled/problem.ts';
import type { DataFile } from '../data-file.ts';
import { describeIssue } from '../describe-issue.ts';
import { asTable, type JsonPath } from '../json.ts';
import { mergePatch, writesAt } from './merge-patch.ts';

export interface Patch {
  file: DataFile;
  /** What the layers below it come to. */
  beneath: unknown;
}

/** A data file with the packs' files of that name laid over it. It knows which of them wrote each value. */
export class LayeredFile {
  /** What they say together, before any schema has judged it. */
  readonly written: unknown;
  readonly patches: Patch[] = [];

  constructor(
    private readonly base: DataFile,
    overlays: readonly DataFile[] = [],
  ) {
    let written = base.written;
    for (const file of overlays) {
      // A file that is no object is a fault, which a later one must not paper over.
      if (!asTable(written)) break;
      this.patches.push({ file, beneath: written });
      written = mergePatch(written, file.written);
    }
    this.written = written;
  }

  /** Every way in which it differs from the schema. There is a value only when the schema accepts it. */
  read<Schema extends z.ZodType>(schema: Schema): { value: z.output<Schema> | undefined; problems: Problem[] } {
    // A file is read once, which takes less time than compiling its schema would.
    const result = schema.safeParse(this.written, { reportInput: true, jitless: true });
    const problems = [
      ...[this.base, ...this.patches.map(({ file }) => file)].flatMap((file) => [...file.repeatedKeys()]),
      ...(result.error?.issues ?? [])
        .flatMap((issue) => describeIssue(issue, schema))
        .map(({ path, message, cure }) => this.problemAt(path, message, cure)),
    ];
    return { value: result.data, problems };
  }

  problemAt(path: JsonPath, message: string, cure?: string): Problem {
    const patch = this.patches.findLast(({ file, beneath }) => writesAt(beneath, file.written, path));
    return (patch?.file ?? this.base).problemAt(path, message, cure);
  }
}
