import { type Command, parseCommandLine } from '../command.ts';
import { problemsOfGame, problemsOfVisit } from '../find-problems.ts';
import { hasErrors, printProblems, shownPath, tally } from '../print-problems.ts';
import { surveyGame } from '../site/survey-game.ts';
import { findSubject } from '../subject.ts';
import { refuseUnusedMap } from '../unused-map.ts';

export const check: Command = {
  name: 'check',
  usage: '[GAME or MAP]',
  summary: 'List every problem in a game or a map, and prove that the game can be completed.',

  async run(args, installation) {
    const { path = installation.root } = parseCommandLine(args, {});
    const subject = findSubject(path);
    await refuseUnusedMap(subject);
    const { problems, elsewhere, proved } =
      subject.kind === 'game'
        ? await problemsOfGame(subject.root, await surveyGame(subject.root)(), subject.map)
        : await problemsOfVisit(subject.file, installation.root);

    printProblems(problems);
    console.log(`${shownPath(path)}: ${tally(problems)}.`);
    if (subject.kind === 'game' && elsewhere.length > 0) {
      console.log(`The rest of the game has ${tally(elsewhere)}. Check ${shownPath(subject.root)} to list them.`);
    }
    console.log(proved);
    return hasErrors(problems) ? 1 : 0;
  },
};
