import { expect, test } from 'vitest';
import { plansFor } from '../../../../src/rules/combat/plans.ts';
import { battleOn } from '../support/battle-on.ts';
import { skillOf } from '../support/cast.ts';
import { at } from '../support/drawing.ts';

const standsFor = (battle, skill, target) => plansFor(battle.state, skill, target).map(({ stand }) => stand.cell.x);

test('no plan is offered whose walk would fell the walker', () => {
  const stands = (health) => standsFor(battleOn(`W + . g`, { W: { health } }), 'strike', at(3));
  expect([stands(4), stands(3)]).toEqual([[2], []]);
});

test('nor one whose walk would root a leaper', () => {
  const effects = [{ kind: 'status', status: 'rooted', turns: 1 }];
  const battle = battleOn(`W . . g`, {
    skills: { leap: skillOf({ effects: [{ kind: 'leap' }] }) },
    W: { skills: ['leap'] },
    battle: { props: [{ kind: 'trap', cell: at(1), side: 'foes', by: 'g', skill: 'strike', effects }] },
  });
  expect(standsFor(battle, 'leap', at(2))).toEqual([0]);
});

test('a lantern that is picked up on the way lights the shot', () => {
  const props = [{ kind: 'lantern', cell: at(1), radius: 4, lit: false }];
  expect(standsFor(battleOn(`R . ~ ~ ~ s`, { dark: true, battle: { props } }), 'bow', at(5))).toEqual([1]);
});
