import { findNodeAtLocation, parse, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { z } from 'zod';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { describeIssue } from './describe-issue.ts';

export type JsonPath = readonly (string | number)[];

const SYNTAX = { allowTrailingComma: true };

/** An author's JSON file, which may have comments and trailing commas. It knows the line of every value. */
export class DataFile {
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
      throw ContentError.of({ file: path, place: this.lineAt(first?.offset ?? 0), message });
    }
    this.tree = tree;
  }

  /** Throws with every way in which the file differs from the schema. */
  read<Schema extends z.ZodType>(schema: Schema): z.output<Schema> {
    const value: unknown = parse(this.text, [], SYNTAX);
    if (typeof value === 'object' && value !== null) Reflect.deleteProperty(value, '$schema');
    const result = schema.safeParse(value, { reportInput: true });
    const problems = [
      ...this.repeatedKeys(this.tree),
      ...(result.error?.issues ?? [])
        .flatMap((issue) => describeIssue(issue, schema))
        .map(({ path, message, cure }) => this.problemAt(path, message, cure)),
    ];
    if (!result.success || problems.length > 0) throw new ContentError(problems);
    return result.data;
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
