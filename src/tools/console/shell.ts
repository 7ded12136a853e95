import { defined } from '../../rules/content/content.ts';
import { own } from '../../rules/own.ts';
import { ContentError, describeProblem } from '../../tiled/problem.ts';
import { inTurn, Mistake, oneOf, WrongUse, type ConsoleCommand, type Line } from './command.ts';
import { wordsOf } from './words.ts';

/** What may take the place of the word that is being typed at the end of a line. */
export interface Offer {
  /** The line before that word. */
  head: string;
  stem: string;
  choices: string[];
  /** The forms of the command that has been named. */
  usage?: string;
}

const formsOf = ({ name, forms }: ConsoleCommand): Line[] =>
  Object.entries(forms).map(([form, text]) => ({ term: `${name} ${form}`.trim(), text }));

const mistake = (text: string): Line => ({ text, look: 'mistake' });

/** Runs and completes lines. It knows nothing of the page. */
export class Shell {
  private readonly commands: Readonly<Record<string, ConsoleCommand>>;

  constructor(commands: readonly ConsoleCommand[]) {
    const help: ConsoleCommand = {
      name: 'help',
      summary: 'Lists the commands, or explains one',
      forms: { '': 'Lists the commands', COMMAND: 'Gives its forms' },
      mostWords: 1,
      choices: (before) => inTurn(this.names)(before),
      run: ([name]) =>
        name === undefined
          ? Object.values(this.commands).map(({ name: term, summary: text }) => ({ term, text }))
          : formsOf(this.named(name)),
    };
    this.commands = Object.fromEntries([...commands, help].map((command) => [command.name, command]));
  }

  async run(line: string): Promise<Line[]> {
    const [name, ...words] = wordsOf(line).map(({ text }) => text);
    if (name === undefined) return [];
    let command: ConsoleCommand | undefined;
    try {
      command = this.named(name);
      if (words.length > command.mostWords) throw new WrongUse(`"${words[command.mostWords]}" is a word too many.`);
      const answer = await command.run(words);
      return typeof answer === 'string' ? [{ text: answer }] : answer;
    } catch (error) {
      if (error instanceof ContentError) return error.problems.map((problem) => mistake(describeProblem(problem)));
      if (!(error instanceof Mistake)) throw error;
      return [mistake(error.message), ...(command && error instanceof WrongUse ? formsOf(command) : [])];
    }
  }

  /** Those that begin with what is typed, or else those that hold it. */
  async offerFor(line: string): Promise<Offer> {
    // A letter more shows where the word under way begins, even if none of it has been typed.
    const words = wordsOf(`${line}_`);
    const last = words.pop();
    const stem = last?.text.slice(0, -1) ?? '';
    const [name, ...before] = words.map(({ text }) => text);
    const command = own(this.commands, name?.toLowerCase() ?? '');
    const known = name === undefined ? this.names : await this.choicesOf(command, before);
    const where = (test: 'startsWith' | 'includes') => known.filter((it) => it.toLowerCase()[test](stem.toLowerCase()));
    const choices = where('startsWith').length > 0 ? where('startsWith') : where('includes');
    const usage = command && formsOf(command).map(({ term }) => term);
    return { head: line.slice(0, last?.from), stem, choices: choices.sort(), usage: usage?.join(' | ') };
  }

  private get names(): string[] {
    return Object.keys(this.commands);
  }

  private async choicesOf(command: ConsoleCommand | undefined, before: string[]): Promise<string[]> {
    try {
      return [...new Set(await command?.choices?.(before))];
    } catch (error) {
      // Running the line will say what is wrong with it.
      if (error instanceof Mistake || error instanceof ContentError) return [];
      throw error;
    }
  }

  private named(word: string): ConsoleCommand {
    return defined(this.commands, oneOf('command', word, this.names));
  }
}
