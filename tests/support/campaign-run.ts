import { playBattle } from '../../src/rules/autopilot/play-battle.ts';
import { simulateCampaign } from '../../src/rules/autopilot/simulate.ts';
import { COMMON_SKILLS } from '../../src/rules/combat/actions.ts';
import { isHero } from '../../src/rules/combat/battle.ts';

export const bossesOf = ({ encounters, foes }) =>
  Object.keys(encounters).filter((id) => foes[encounters[id].foes[0]].phases.length > 0);

/** The autopilot's campaign, with each battle as it opened and the share of the party's health that was left after it. */
export function runCampaign(setting, seed, thorough = false) {
  const fights = [];
  let state;
  const watch = (game) => {
    ({ state } = game);
    const { battle, opening } = state.activity;
    if (!battle?.outcome) return;
    const heroes = battle.units.filter(isHero);
    const sum = (of) => heroes.reduce((total, unit) => total + of(unit), 0);
    fights.push({ opening, left: sum(({ health }) => Math.max(0, health)) / sum(({ stats }) => stats.health) });
  };
  const report = simulateCampaign(setting, seed, { thorough, watch });
  return { ...report, state, battles: report.battles.map((battle, index) => ({ ...battle, ...fights[index] })) };
}

/** The same party in the same battle, placed and aimed by the same AI, but with nothing except its plain attacks. */
export function withPlainAttacks(opening) {
  const battle = structuredClone(opening);
  const cooldowns = Object.fromEntries(Object.values(COMMON_SKILLS).map((id) => [id, Infinity]));
  for (const unit of battle.units.filter(isHero)) Object.assign(unit, { skills: unit.skills.slice(0, 1), cooldowns });
  battle.supplies = {};
  playBattle(battle);
  return battle.outcome;
}
