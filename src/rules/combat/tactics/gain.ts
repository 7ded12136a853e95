import { defined } from '../../content/content.ts';
import { activeUnit, unitNamed, type Battle } from '../battle.ts';
import { forecast } from '../forecast.ts';
import type { Plan } from '../plans.ts';

/** A kill in points of health, and the rest as shares of a point. */
const WORTH = { kill: 10, wounded: 1, mending: 0.2, rescue: 1.6, cooldown: 0.06 };

/** What a plan wins for the active unit's side, in points of health. */
export function gainOf(battle: Battle, { stand, commands }: Plan): number {
  const user = activeUnit(battle);
  const skills = commands.filter((command) => command.type === 'use-skill');
  // The plan's move is known to be legal, and finding its path again would cost more than all the rest.
  const units = battle.units.map((unit) => (unit === user ? { ...unit, cell: stand.cell } : unit));
  const { after } = forecast({ ...battle, units }, skills);
  const gains = battle.units.map((unit) => {
    const { health } = unitNamed(after, unit.id);
    // The nearer to falling, the more each point matters: this is what makes a side focus, and heal in time.
    const missing = 1 - Math.min(health, unit.health) / unit.stats.health;
    const urgency = health > unit.health ? WORTH.mending + WORTH.rescue * missing : 1 + WORTH.wounded * missing;
    const lost = (unit.health - health) * urgency;
    const harm = lost + (health === 0 && unit.health > 0 ? WORTH.kill : 0);
    return unit.side === user.side ? -harm : harm;
  });
  const cooldown = skills[0] ? defined(battle.skills, skills[0].skill).cooldown : 0;
  return gains.reduce((sum, part) => sum + part, 0) / (1 + cooldown * WORTH.cooldown);
}
