import { LiftedText } from '../read/lifted-text.ts';

/** Lifts what `<data>` and `<chunk>` hold, wherever it is as plain as Tiled writes it. The parser gets the rest. */
export function liftXmlData(text: string): LiftedText {
  const lifted = new LiftedText(text);
  const opening = /<!--|<!\[CDATA\[|<(data|chunk)(?:\s[^<>]*)?>/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [tag, name] = match;
    const start = opening.lastIndex;
    const next = text.indexOf(name ? '<' : tag === '<!--' ? '-->' : ']]>', start);
    if (next < 0) break;
    opening.lastIndex = next;
    if (!name || tag.endsWith('/>')) continue;

    const end = text.startsWith('<tile', next) ? endOfTileElements(text, next) : next;
    const body = text.slice(start, end);
    opening.lastIndex = end;
    if (text.startsWith(`</${name}`, end) && !body.includes('&')) lifted.lift(start, end, body);
  }
  return lifted;
}

function endOfTileElements(text: string, start: number): number {
  const other = /<(?!tile(?: gid="\d+")? ?\/>)/g;
  other.lastIndex = start;
  return other.exec(text)?.index ?? text.length;
}
