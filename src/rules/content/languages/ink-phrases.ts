/** Declarations, code, knots' heads and diverts. */
const SILENT_LINE = /^(=|~|->|<-|(VAR|CONST|LIST|INCLUDE|EXTERNAL|TODO)\b)/;

/**
 * All that a file of ink can say, line by line and choice by choice. What ink works out as it goes is a numbered gap,
 * and whatever words it could put there are phrases too.
 */
export function phrasesInInk(ink: string, isSpeaker: (id: string) => boolean): string[] {
  const phrases: string[] = [];
  let depth = 0;
  for (const written of ink.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').split('\n')) {
    const line = written.trim();
    const opened = line.split('{').length - line.split('}').length;
    const isBranch = depth > 0 && /^-(?!>)/.test(line);
    depth += opened;
    if (opened > 0 || SILENT_LINE.test(line)) continue;
    const isChoice = /^[*+]/.test(line);
    let text = line.replace(/^([*+]\s*|-(?!>)\s*)+(\(\w+\)\s*)?/, '').replace(/}$/, opened < 0 ? '' : '}');
    // Code may follow a gather's dash.
    if (text.startsWith('~')) continue;
    if (isChoice) text = text.replace(/^(\{[^:|}]*\}\s*)+/, '');
    if (isBranch) text = text.replace(/^([^:{]*):\s*/, (head, test: string) => (isSpeaker(test) ? head : ''));
    const [, both = text, offered = '', after = ''] = (isChoice && /^(.*?)\[(.*?)\](.*)$/.exec(text)) || [];
    for (const said of [both + offered, both + after]) phrases.push(...phrasesIn(said, isSpeaker));
  }
  return [...new Set(phrases)];
}

function phrasesIn(said: string, isSpeaker: (id: string) => boolean): string[] {
  const inner: string[] = [];
  let gaps = 0;
  const line = piecesOf(said, '{').map((piece) => {
    if (!piece.startsWith('{')) return piece;
    inner.push(...alternativesOf(piece.slice(1, -1)).flatMap((it) => phrasesIn(it, isSpeaker)));
    return `{${++gaps}}`;
  });
  const words = line
    .join('')
    .replace(/(?<!\\)(->|#).*|<>/g, '')
    .replace(/\\(.)/g, '$1')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^([\w-]+):\s*/, (head, id: string) => (isSpeaker(id) ? '' : head));
  return /\p{L}/u.test(words) ? [words, ...inner] : inner;
}

/** With neither a condition nor a bar, braces hold a value and no words. */
function alternativesOf(logic: string): string[] {
  const [, ...outcomes] = piecesOf(logic, ':');
  const alternatives = piecesOf(outcomes.length > 0 ? outcomes.join(':') : logic.replace(/^[&!~]/, ''), '|');
  return outcomes.length > 0 || alternatives.length > 1 ? alternatives : [];
}

/** Cuts at a sign that is outside all braces; or for a brace, before and after each outermost pair. */
function piecesOf(text: string, sign: '{' | ':' | '|'): string[] {
  const pieces: string[] = [];
  let [piece, depth] = ['', 0];
  for (const letter of text.match(/\\?./gsu) ?? []) {
    if (depth === 0 && letter === sign) {
      pieces.push(piece);
      piece = sign === '{' ? letter : '';
    } else piece += letter;
    depth += Number(letter === '{') - Number(letter === '}');
    if (depth === 0 && letter === '}' && sign === '{') {
      pieces.push(piece);
      piece = '';
    }
  }
  return [...pieces, piece];
}
