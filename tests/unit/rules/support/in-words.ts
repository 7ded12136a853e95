import { unitNamed } from '../../../../src/rules/combat/battle.ts';

const FACTORS = { side: ' in the side', back: ' in the back' };

const place = ({ x, y }) => `${x},${y}`;

/** A message as a line of a test's log. Those that would only be noise give none. */
export function inWords(battle, message): string | string[] {
  const nameOf = (id) => unitNamed(battle, id).name;
  const who = message.unit && nameOf(message.unit);
  const how = (message.factors ?? []).map((it) => FACTORS[it] ?? `, ${it}`).join('');
  const cause = message.cause && message.cause !== 'collision' ? ` from ${message.status ?? message.cause}` : '';
  return {
    placed: () => `${who} is placed at ${place(message.to)}`,
    'battle-joined': () => 'battle is joined',
    'round-began': () => [],
    'turn-began': () => `${who}'s turn`,
    'turn-lost': () => `${who} loses the turn`,
    moved: () => `${who} walks to ${place(message.path.at(-1))}`,
    'move-undone': () => `${who} is back at ${place(message.cell)}`,
    turned: () => `${who} turns ${message.facing}`,
    'skill-used': () => [],
    announced: () => `${who} announces ${message.skill}`,
    interrupted: () => `${who} is interrupted`,
    damaged: () => `${who} takes ${message.amount}${cause}${how}`,
    healed: () => `${who} gains ${message.amount}`,
    shifted: () => `${who} ${{ leap: 'leaps', swap: 'steps' }[message.how] ?? 'slides'} to ${place(message.to)}`,
    collided: () => `${who} hits ${message.other ? nameOf(message.other) : 'a wall'}`,
    'held-firm': () => `${who} holds firm`,
    'shock-jumped': () => [],
    'status-gained': () => `${who} is ${message.status.id}`,
    'status-lost': () => `${who} is no longer ${message.status}`,
    delayed: () => `${who} is ${message.percent > 0 ? 'delayed' : 'hastened'}`,
    'ground-changed': () => `${message.surface} at ${message.cells.map(place).join(' ')}`,
    'prop-changed': () => `${message.prop.kind} ${message.change} at ${place(message.prop.cell)}`,
    'lantern-changed': () =>
      ['lit', 'snuffed'].includes(message.change) ? `${who}'s lantern is ${message.change}` : [],
    entered: () => `${who} enters at ${place(message.as.cell)}`,
    'phase-changed': () => message.says,
    fell: () => `${who} falls`,
    'battle-decided': () => message.outcome,
  }[message.type]();
}
