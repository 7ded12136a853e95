import { MAX_FILE_BYTES } from './limits.ts';
import { ContentError } from './problem.ts';

const CURE = 'Save it as UTF-8.';
const DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/;

/** An author's file as text: UTF-8, UTF-16, or the encoding that it declares. Never guesses at a code page. */
export function decodeText(bytes: Uint8Array, file: string): string {
  if (bytes.length > MAX_FILE_BYTES) {
    const message = `The file is too large: the limit is ${MAX_FILE_BYTES / 1e6} MB.`;
    throw ContentError.of({ file, message, cure: 'If it is a map, choose a compressed tile layer format in Tiled.' });
  }
  const encoding = markedEncoding(bytes, file) ?? declaredEncoding(bytes, file) ?? 'utf-8';
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text: string;
  try {
    // Unless it is streaming, Node 20 reads windows-1252 as Latin-1 and loses the euro sign and curly quotes.
    text = decoder.decode(bytes, { stream: encoding === 'windows-1252' });
  } catch {
    throw undecodable(bytes, encoding, file);
  }
  // Some tools add a byte-order mark to a file that has one.
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** The line, counted from 1, on which a text ends. */
export function lastLineOf(text: string): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function markedEncoding([a, b, c, d]: Uint8Array, file: string): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw ContentError.of({ file, message: 'The file is saved as UTF-32, which cannot be read.', cure: CURE });
  }
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array, file: string): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  if (label === undefined || /^(utf|ucs)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label.replace(/^latin-/i, 'latin')).encoding;
  } catch {
    throw ContentError.of({ file, message: `The file declares the unknown encoding "${label}".`, cure: CURE });
  }
}

function undecodable(bytes: Uint8Array, encoding: string, file: string): ContentError {
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  const fault = text.indexOf('\uFFFD');
  if (fault < 0) return ContentError.of({ file, message: 'The file is truncated: it ends within a character.' });
  return ContentError.of({
    file,
    place: `line ${lastLineOf(text.slice(0, fault))}`,
    message: `The text is not valid ${encoding.toUpperCase()}: the file is in another encoding, or is not text.`,
    cure: CURE,
  });
}
