import { findNodeAtLocation, parse, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { z } from 'zod';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { describeIssue } from './describe-issue.ts';

export type JsonPath = readonly (string | number)[];

const SYNTAX = { allowTrailingComma: true };

/** An author's JSON file, which may have comments and trailing commas. It knows the line of every value. */
export class DataFile {
  /** What it says, before any schema has judged it. */
  readonly written: unknown;
  private readonly tree: Node;

  constructor(
    readonly path: string,
    private readonly text: string,
  ) {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, SYNTAX);
    const [first] = errors;
    if (first || !tree) {
      const cause = printParseErrorCode(first?.error ?? 4).replace(/\B[A-Z]/g, ' $&');
      const message = `This is not valid JSON: ${cause.toLowerCase()}.`;
      const found = text.slice(first?.offset, (first?.offset ?? 0) + Math.min(first?.length ?? 0, 20)).trim();
      const cure = found ? `Look at or just before ${found}` : undefined;
      throw ContentError.of({ file: path, place: this.lineAt(first?.offset ?? 0), message, cure });
    }
    this.tree = tree;
    this.written = parse(text, [], SYNTAX);
    if (typeof this.written === 'object' && this.written !== null) Reflect.deleteProperty(this.written, '$schema');
  }

  /** Every way in which the file differs from the schema. There is a value only when the schema accepts it. */
  read<Schema extends z.ZodType>(schema: Schema): { value: z.output<Schema> | undefined; problems: Problem[] } {
    const result = schema.safeParse(this.written, { reportInput: true });
    const problems = [
      ...this.repeatedKeys(this.tree),
      ...(result.error?.issues ?? [])
        .flatMap((issue) => describeIssue(issue, schema))
        .map(({ path, message, cure }) => this.problemAt(path, message, cure)),
    ];
    return { value: result.data, problems };
  }

  problemAt(path: JsonPath, message: string, cure?: string): Problem {
    let node: Node | undefined;
    for (let depth = path.length; !node; depth--) node = findNodeAtLocation(this.tree, path.slice(0, depth));
    const place = [this.lineAt(node.offset), path.join('.')].filter(Boolean).join(', ');
    return { severity: 'error', file: this.path, place, message, cure };
  }

  private *repeatedKeys(node: Node): Generator<Problem> {
    const seen = new Set<unknown>();
    for (const child of node.children ?? []) {
      const key: unknown = node.type === 'object' ? child.children?.[0]?.value : child;
      if (seen.has(key)) {
        const message = `"${String(key)}" is given twice.`;
        yield { severity: 'error', file: this.path, place: this.lineAt(child.offset), message, cure: 'Keep one.' };
      }
      seen.add(key);
      yield* this.repeatedKeys(child);
    }
  }

  private lineAt(offset: number): string {
    return `line ${this.text.slice(0, offset).split(/\r\n?|\n/).length}`;
  }
}
