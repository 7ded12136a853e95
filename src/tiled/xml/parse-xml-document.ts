import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { TOO_DEEP } from '../limits.ts';
import { ContentError } from '../problem.ts';
import type { Raw } from '../read/fields.ts';
import { LiftedText } from '../read/lifted-text.ts';
import { liftXmlData } from './lift-xml-data.ts';
import { toJsonShape } from './to-json-shape.ts';

/** Room for the deepest property within the deepest group, and well within any engine's stack. */
const MAX_ELEMENT_DEPTH = 256;
const OPEN_MAP = /^(?:\s|<[?!][^<>]*>)*<map\s[^<>]*[^/<>]>/;
const TRUNCATED = 'The file is truncated: its XML ends too soon.';

export function parseXmlDocument(text: string, file: string): Raw {
  // The parser would find this too, but only after reading all of a large map.
  if (OPEN_MAP.test(text.slice(0, 2000)) && !text.endsWith('</map>') && !text.includes('</map')) {
    throw new LiftedText(text).error(file, text.length, TRUNCATED);
  }
  const lifted = liftXmlData(text);
  const root = parseRoot(lifted, file);
  if (!root || isDeeperThan(root, MAX_ELEMENT_DEPTH)) throw ContentError.of({ file, message: TOO_DEEP });
  return toJsonShape(root, lifted);
}

function parseRoot(lifted: LiftedText, file: string): XmlElement | null {
  const whole = lifted.skeleton();
  const xml = whole.trimStart();
  if (xml.includes('<!DOCTYPE') && xml.includes('<!ENTITY')) {
    throw ContentError.of({
      file,
      message: 'The file declares XML entities, and entity expansion is refused.',
      cure: 'Remove the <!ENTITY> declarations: Tiled never writes them.',
    });
  }
  try {
    return parseXml(xml).root;
  } catch (error) {
    // The parser recurses, so its only other failure is to run out of stack.
    if (!(error instanceof XmlError)) return null;
    if (isCutShort(xml)) throw lifted.error(file, whole.length, TRUNCATED);
    const fault = error.message.replace(/ \(line \d+[^]*/, '');
    throw lifted.error(file, whole.length - xml.length + error.pos, `The XML is not valid: ${fault}.`);
  }
}

function isCutShort(xml: string): boolean {
  const root = /<([a-z]\w*)/i.exec(xml)?.[1];
  return !root || !xml.includes(`</${root}>`);
}

function isDeeperThan(element: XmlElement, depth: number): boolean {
  return depth === 0 || element.children.some((child) => 'attributes' in child && isDeeperThan(child, depth - 1));
}
