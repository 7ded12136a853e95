/** The functions that ink may call, and their parameters. */
export const EXTERNALS = {
  flag: 'name',
  set_flag: 'name',
  holds: 'item',
  give_item: 'item',
  give_gold: 'amount',
  leader: '',
  end_game: '',
};

export const EXTERNAL_DECLARATIONS = Object.entries(EXTERNALS)
  .map(([name, parameters]) => `EXTERNAL ${name}(${parameters})`)
  .join('\n');

/** The items that a file of ink names outright, so that they can be checked before anyone plays it. */
export function itemsNamedIn(ink: string): { name: string; line: number }[] {
  return ink
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => comment.replace(/[^\r\n]/g, ''))
    .split(/\r\n?|\n/)
    .flatMap((text, index) =>
      [...text.matchAll(/\b(?:holds|give_item)\(\s*"([^"{]*)"/g)].map(([, name = '']) => ({ name, line: index + 1 })),
    );
}
