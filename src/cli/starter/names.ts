/** A game's title and id, from the name of its folder: `the_old-mill` gives `The Old Mill` and `the-old-mill`. */
export function namesFor(folder: string): { title: string; id: string } {
  const words = folder
    .normalize('NFC')
    .split(/[\s_-]+/)
    .filter(Boolean);
  const title = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(' ') || 'Untitled';
  // Letters that an id cannot hold go by their numbers, so that games named in any script keep their saves apart.
  const id = title
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/(?![a-z])\p{L}/gu, (letter) => letter.codePointAt(0)?.toString(36) ?? '')
    .split(/[^a-z0-9]+/)
    .filter(Boolean)
    .join('-');
  return { title, id: id || 'untitled' };
}
