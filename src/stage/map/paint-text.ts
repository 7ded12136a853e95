import type { Size } from '../../tiled/image-size.ts';
import type { TextStyle } from '../../tiled/model.ts';
import { createPen } from '../images.ts';

const LONGEST_SIDE = 4096;
const SHARE_OF_SPARE_ROOM = { left: 0, justify: 0, top: 0, center: 0.5, right: 1, bottom: 1 };

/** A text object as Tiled shows it: aligned in its box, and cut off at the box's edges. */
export function paintText(style: TextStyle, box: Size): HTMLCanvasElement {
  const slant = `${style.italic ? 'italic ' : ''}${style.bold ? 'bold ' : ''}`;
  const font = `${slant}${style.pixelSize}px ${familyOf(style)}, sans-serif`;
  const ruler = Object.assign(createPen(1, 1), { font });
  const widthOf = (text: string): number => ruler.measureText(text).width;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = ruler.measureText('');
  const room = style.wrap && box.width > 0 ? box.width : Infinity;
  const paragraphs = style.text.split(/\r?\n/).map((paragraph) => wrap(paragraph, room, widthOf));
  const lines = paragraphs.flatMap((all) => all.map((text, index) => ({ text, last: index === all.length - 1 })));

  const textHeight = lines.length * (ascent + descent);
  const width = side(box.width || lines.reduce((most, { text }) => Math.max(most, widthOf(text)), 0));
  const height = side(box.height || textHeight);
  const { r, g, b, a } = style.colour;
  const pen = Object.assign(createPen(width, height), { font, fillStyle: `rgb(${r} ${g} ${b} / ${a / 255})` });
  const rule = Math.max(1, Math.round(style.pixelSize / 16));

  lines.forEach(({ text, last }, index) => {
    const gaps = style.horizontalAlign === 'justify' && !last ? text.split(' ').length - 1 : 0;
    const length = gaps ? width : widthOf(text);
    const x = Math.round((width - length) * SHARE_OF_SPARE_ROOM[style.horizontalAlign]);
    const top = (height - textHeight) * SHARE_OF_SPARE_ROOM[style.verticalAlign];
    const baseline = Math.round(top + index * (ascent + descent) + ascent);
    pen.wordSpacing = `${gaps ? (width - widthOf(text)) / gaps : 0}px`;
    pen.fillText(text, x, baseline);
    if (style.underline) pen.fillRect(x, baseline + rule, length, rule);
    if (style.strikeout) pen.fillRect(x, baseline - Math.round(ascent / 3), length, rule);
  });
  return pen.canvas;
}

function familyOf({ fontFamily }: TextStyle): string {
  return /^(sans-serif|serif|monospace|cursive|fantasy)$/i.test(fontFamily) ? fontFamily : JSON.stringify(fontFamily);
}

function side(length: number): number {
  return Math.min(LONGEST_SIDE, Math.max(1, Math.ceil(length)));
}

/** Breaks between words, and within a word only when it is wider than a line. */
function wrap(paragraph: string, room: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of paragraph.split(/(?<= )/)) {
    for (const piece of widthOf(word.trimEnd()) > room ? Array.from(word) : [word]) {
      if (line && widthOf((line + piece).trimEnd()) > room) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += piece;
    }
  }
  return [...lines, line];
}
