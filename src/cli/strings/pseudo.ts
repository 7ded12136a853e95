const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** The game's lettering has no accented form of some letters, which borrow another's. */
const ACCENTED = 'áþçðéřğħíįķłńñóþøřšťúůŵžýžÁÞÇÐÉŘĞĦÍĮĶŁŃÑÓÞØŘŠŤÚŮŴŽÝŽ';

/** Vowels are drawn out by this share of the letters, which is about what German adds. */
const GROWTH = 0.3;

/** Readable, but with no plain letter, longer by three tenths, and in brackets that show where it is cut. */
export function pseudo(text: string): string {
  let owed = 0;
  const words = text.replace(/\{\w+\}|[a-z]/gi, (letter) => {
    if (letter.length > 1) return letter;
    owed += GROWTH;
    const extra = /[aeiou]/i.test(letter) ? Math.floor(owed) : 0;
    owed -= extra;
    return ACCENTED.charAt(PLAIN.indexOf(letter)).repeat(1 + extra);
  });
  return words === text ? text : `«${words}»`;
}
