import { expect, test } from 'vitest';
import { HEROES } from '../support/cast.ts';
import { edit, playOn } from '../support/game-on.ts';

const options = {
  party: ['warden', 'ranger', 'lamplighter'],
  game: { levels: [10, 30] },
  heroes: { ...HEROES, ranger: { ...HEROES.ranger, joins: { flag: 'asked' } } },
  things: { m: { type: 'Person', person: 'maud' } },
  ink: '=== maud ===\n~ give_experience(30)\n~ set_flag("asked")\n~ fight("goblin")\nCome along.\n-> END',
};
const FIELD = `@ m . . .\n. . . . .\n. . . . .`;
const partyOf = (play) => play.state.party.map(({ id }) => id);

test('a hero joins in their own place in the party, at its level, in time for a battle that the same talk begins', async () => {
  const play = await playOn(FIELD, options);
  expect(partyOf(play)).toEqual(['warden', 'lamplighter']);
  play.must({ type: 'interact' }).must({ type: 'skip' });
  expect(partyOf(play)).toEqual(['warden', 'ranger', 'lamplighter']);
  expect(play.state.party[1].hero.experience).toBe(30);
  expect(play.battle.units.filter(({ side }) => side === 'party')).toHaveLength(3);
  expect(play.heard('joined')).toEqual([{ type: 'joined', hero: 'ranger' }]);
});

test('one who has joined stays when their filter lapses, through a save and an edit', async () => {
  const play = (await playOn(FIELD, options)).flag('asked');
  play.state.flags = [];
  await edit(play.saveAndLoad().wait(1), FIELD, options);
  expect(partyOf(play)).toContain('ranger');
});

test('a direct start can bring them at once', async () => {
  expect(partyOf(await playOn(FIELD, { ...options, company: ['ranger'] }))).toContain('ranger');
});

test('the leader sets out whatever their filter says', async () => {
  expect(partyOf(await playOn(FIELD, { ...options, party: ['ranger'] }))).toEqual(['ranger']);
});
