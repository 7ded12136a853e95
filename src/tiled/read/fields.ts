import { MAX_INTEGER } from '../limits.ts';
import { ContentError, type Problem } from '../problem.ts';

export type Raw = Record<string, unknown>;

export function isRaw(value: unknown): value is Raw {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A number from JSON or from an attribute's text; NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN;
}

export function toFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const word = typeof value === 'string' || typeof value === 'number' ? String(value).trim().toLowerCase() : '';
  if (word === '1' || word === 'true') return true;
  return word === '0' || word === 'false' ? false : undefined;
}

/** One record of a file, in the shape of Tiled's JSON. Each field is checked as it is read; a fault names its place. */
export class Fields {
  constructor(
    readonly raw: Raw,
    readonly file: string,
    readonly place?: string,
  ) {}

  /** The same record, with one more step in the place that its faults name. */
  at(step: string): Fields {
    return this.placed(this.place ? `${this.place}, ${step}` : step);
  }

  placed(place: string): Fields {
    return new Fields(this.raw, this.file, place);
  }

  error(message: string, cure?: string): ContentError {
    return new ContentError([this.problem('error', message, cure)]);
  }

  problem(severity: Problem['severity'], message: string, cure?: string): Problem {
    return { severity, file: this.file, ...(this.place && { place: this.place }), message, ...(cure && { cure }) };
  }

  has(key: string): boolean {
    const value = this.raw[key];
    return value !== undefined && value !== null && value !== '';
  }

  text(key: string, fallback = ''): string {
    const value = this.raw[key] ?? fallback;
    if (typeof value === 'string') return value;
    if (typeof value === 'number' || typeof value === 'boolean') return String(value);
    throw this.wrong(key, 'text');
  }

  /** Required, unless it has a fallback. */
  number(key: string, fallback?: number): number {
    const value = this.has(key) ? toNumber(this.raw[key]) : fallback;
    if (value === undefined || !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) throw this.wrong(key, 'a number');
    return value;
  }

  /** Required, unless it has a fallback. */
  integer(key: string, { min = 0, max = MAX_INTEGER, fallback }: IntegerRule = {}): number {
    if (fallback !== undefined && !this.has(key)) return fallback;
    const value = toNumber(this.raw[key]);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw this.wrong(key, `a whole number from ${min} to ${max}`);
  }

  flag(key: string, fallback = false): boolean {
    const value = this.has(key) ? toFlag(this.raw[key]) : fallback;
    if (value === undefined) throw this.wrong(key, 'true or false');
    return value;
  }

  /** As in Tiled, an absent or unknown word means the first. */
  choice<const Word extends string>(key: string, words: readonly [Word, ...Word[]]): Word {
    const text = this.text(key);
    return words.find((word) => word === text) ?? words[0];
  }

  child(key: string): Fields | undefined {
    if (!this.has(key)) return undefined;
    const value = this.raw[key];
    if (!isRaw(value)) throw this.wrong(key, 'an object');
    return new Fields(value, this.file, this.place);
  }

  children(key: string): Fields[] {
    const list: unknown = this.raw[key] ?? [];
    if (!Array.isArray(list) || !list.every(isRaw)) throw this.wrong(key, 'a list of objects');
    return list.map((raw) => new Fields(raw, this.file, this.place));
  }

  private wrong(key: string, wanted: string): ContentError {
    if (!this.has(key)) return this.error(`"${key}" is missing: it must be ${wanted}.`);
    return this.error(`"${key}" must be ${wanted}, not ${quote(this.raw[key])}.`);
  }
}

interface IntegerRule {
  min?: number;
  max?: number;
  fallback?: number;
}

/** A short form of a value, for a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'this list';
  return isRaw(value) ? 'an object' : String(value);
}
