import { describe, expect, test } from 'vitest';
import { playVillage, redraw, reload, remove, rewrite } from './village.ts';

const greeted = async () => (await playVillage()).use('maud');
const asked = async () => (await greeted()).next();
const reshape = rewrite('~ visits++', '~ visits++\n~ set_flag("met")\nmaud: Ahem.');

function sitOutCutscene(play) {
  while (play.state.directions.length > 0) play.must({ type: 'tick' });
  return play;
}

describe('a conversation goes on from its line', () => {
  test.each([
    ['with no edit', () => {}],
    ['when another knot is reshaped', rewrite('Nothing.', 'One.\nTwo.')],
    ['when its own is reshaped above the line', reshape],
  ])('%s, and gives nothing twice', async (_, edit) => {
    const play = await reload(await greeted(), edit);
    expect([play.changes, play.line, play.next().line]).toEqual([[], 'Hello.', 'What will it be?']);
    expect([play.state.gold, play.state.flags]).toEqual([1, []]);
  });

  test('when only words are changed, in the new words', async () => {
    const play = await reload(await greeted(), rewrite('Hello', 'Hail'), rewrite('What will it be', 'Well'));
    expect([play.changes, play.next().line]).toEqual([[], 'Well?']);
  });

  test('with the choices as they are now', async () => {
    const play = await reload(await asked(), rewrite('+ [Wares]', '+ [News]\n  None.\n  -> END\n+ [Wares]'));
    expect(play.state.activity.line.choices).toEqual(['News', 'Wares', 'A favour']);
    expect(play.next(1).doing).toBe('trading');
  });

  test('though it lies behind a choice that can be made only once', async () => {
    const once = rewrite('+ [A favour]', '* [A favour]');
    const before = sitOutCutscene((await playVillage(once)).use('maud').next().next(1));
    const play = await reload(before, once, reshape);
    expect([play.changes, play.next().line, play.bag]).toEqual([[], 'That makes 1.', ['key']]);
  });

  test('in mid-cutscene, though its ink and its map are edited', async () => {
    const before = (await asked()).next(1);
    for (let tick = 0; tick < 10; tick++) before.must({ type: 'tick' });
    const play = sitOutCutscene(
      await reload(before, reshape, redraw('field', '. x .', 'x . .'), redraw('field', 'c', '.')),
    );
    expect(play.terrain.cellOf(play.named('maud').position)).toEqual({ x: 4, y: 4 });
    expect([play.line, play.next().line]).toEqual(['Here it is.', 'That makes 1.']);
  });

  test('as narration, if its speaker is gone', async () => {
    const play = await reload(await greeted(), redraw('field', 'm', '.'), (it) => (it.people = {}));
    expect(play.state.activity.line).toEqual({ text: 'Hello.', choices: [] });
  });
});

test('one whose line is gone begins again, so what it has yet to give is not lost', async () => {
  const play = await reload(await greeted(), reshape, rewrite('maud: Hello.', ''));
  expect([play.changes, play.line]).toEqual([['talk-restarted'], 'Ahem.']);
  expect(play.next().next(1).must({ type: 'skip' }).bag).toEqual(['key']);
});

test('the search for a line gives up on ink that goes round for ever', async () => {
  const play = await reload(await greeted(), rewrite('maud: Hello.', '- (again) Round.\n-> again'));
  expect([play.changes, play.line]).toEqual([['talk-restarted'], 'Round.']);
});

test.each([
  ['knot', rewrite('=== maud', '=== renamed'), (it) => (it.people.maud.dialogue = 'renamed')],
  ['ink', rewrite(/[^]*/, ''), redraw('field', 'm', '.')],
])('one whose %s is gone ends', async (_, ...edits) => {
  const play = await reload(await asked(), ...edits);
  expect([play.doing, play.changes.at(-1)]).toEqual(['exploring', 'talk-ended']);
});

test('one whose map is gone ends, with its cutscene', async () => {
  const play = await reload((await asked()).next(1), remove.field);
  expect([play.doing, play.state.map, play.state.directions]).toEqual(['exploring', 'ring', []]);
});

test('a variable that is removed waits through other conversations, and comes back', async () => {
  const forget = rewrite(/VAR.*|~ visits\+\+|\{visits\}/g, '');
  const chat = (play) => play.use('maud').next().next(0).must({ type: 'leave' });
  const play = await reload(chat(chat(await playVillage())), forget);
  expect(play.changes).toEqual(['kept-aside variable visits']);
  const back = await reload(chat(play));
  expect(sitOutCutscene(back.use('maud').next().next(1)).next().line).toBe('That makes 3.');
});

test('so does a value from a list that is removed', async () => {
  const moods = [
    rewrite('VAR', 'LIST moods = calm, cross\nVAR mood = calm\nVAR'),
    rewrite('~ visits++', '~ mood = cross'),
  ];
  const before = (await playVillage(...moods)).use('maud').next().next(0).must({ type: 'leave' });
  const play = await reload(before, rewrite('VAR', 'VAR mood = 0\nVAR'));
  expect(play.use('maud').line).toBe('Hello.');
  const back = await reload(play.must({ type: 'skip' }).next(0), ...moods);
  expect(JSON.parse(back.state.story).variablesState.mood).toEqual({ list: { 'moods.cross': 2 } });
});
