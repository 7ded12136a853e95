import { findNodeAtLocation, parse, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { decodeText } from '../../tiled/decode-text.ts';
import type { FileSource } from '../../tiled/files.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import type { JsonPath } from './json.ts';

export const dataPath = (name: string): string => `public/data/${name}.json`;
export const GAME_FILE = dataPath('game');

const SYNTAX = { allowTrailingComma: true };

/** Outside strings, JSON has one colon for each key. */
const countKeys = (json: string) => json.replace(/"(?:[^"\\]|\\.)*"|[^:"]+/g, '').length;

/** Of strict JSON in which no key is given twice, or has a meaning of its own to JavaScript. */
function plainValueOf(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    const again = JSON.stringify(value);
    return countKeys(again) === countKeys(text) && !again.includes('"__proto__"') ? value : undefined;
  } catch {
    return undefined;
  }
}

/** An author's JSON file, which may have comments and trailing commas. It knows the line of every value. */
export class DataFile {
  /** What it says, before any schema has judged it. */
  readonly written: unknown;
  /** Far slower to make than the value, so plain JSON has one only once there is a problem to place. */
  private parsed: Node | undefined;
  private mayRepeatKeys = false;

  constructor(
    readonly path: string,
    private readonly text: string,
  ) {
    this.written = plainValueOf(text) ?? this.parse();
    if (typeof this.written === 'object' && this.written !== null) Reflect.deleteProperty(this.written, '$schema');
  }

  private get tree(): Node {
    return this.parsed ?? this.parseTree();
  }

  private parse(): unknown {
    this.parseTree();
    this.mayRepeatKeys = true;
    return parse(this.text, [], SYNTAX);
  }

  private parseTree(): Node {
    const { path, text } = this;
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
    return (this.parsed = tree);
  }

  problemAt(path: JsonPath, message: string, cure?: string): Problem {
    let node: Node | undefined;
    for (let depth = path.length; !node; depth--) node = findNodeAtLocation(this.tree, path.slice(0, depth));
    const place = [this.lineAt(node.offset), path.join('.')].filter(Boolean).join(', ');
    return { severity: 'error', file: this.path, place, message, cure };
  }

  *repeatedKeys(): Generator<Problem> {
    if (this.mayRepeatKeys) yield* this.repeatedKeysIn(this.tree);
  }

  private *repeatedKeysIn(node: Node): Generator<Problem> {
    const seen = new Set<unknown>();
    for (const child of node.children ?? []) {
      const key: unknown = node.type === 'object' ? child.children?.[0]?.value : child;
      if (seen.has(key)) {
        const message = `"${String(key)}" is given twice.`;
        yield { severity: 'error', file: this.path, place: this.lineAt(child.offset), message, cure: 'Keep one.' };
      }
      seen.add(key);
      yield* this.repeatedKeysIn(child);
    }
  }

  private lineAt(offset: number): string {
    return `line ${this.text.slice(0, offset).split(/\r\n?|\n/).length}`;
  }
}

export const openDataFile = async (files: FileSource, path: string): Promise<DataFile> =>
  new DataFile(path, decodeText(await files.read(path), path));
