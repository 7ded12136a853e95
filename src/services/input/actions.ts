import { FACINGS, type Facing } from '../../rules/facing.ts';

export const DIRECTIONS = ['up', 'left', 'down', 'right'] as const;
/** Those of a battle that is played alone. */
export const TOOLS = ['threats', 'inspect', 'log', 'face', 'rewind', 'flee', 'auto', 'speed'] as const;
export const EXPEDITION_TOOLS = ['threats', 'inspect', 'log', 'face', 'auto', 'ping', 'chat'] as const;
const COMPANY_TOOLS = ['ping', 'chat'] as const;
export const SKILL_SLOTS = ([1, 2, 3, 4, 5, 6, 7, 8, 9] as const).map((slot) => `skill-${slot}` as const);
export const SATCHEL_PAGES = ['party', 'bag', 'journal', 'map'] as const;

const EVERYWHERE = [...DIRECTIONS, 'confirm', 'cancel', 'pause'] as const;
const PAGES = ['previous-tab', 'next-tab', 'read-on'] as const;
const ORDERS = ['end-turn', 'next-target', 'previous-skill', 'next-skill', 'tools'] as const;

/** In order of rank: of two that share a control, the earlier has it. */
export const ACTIONS = [
  ...EVERYWHERE,
  ...SATCHEL_PAGES,
  'nearby',
  ...PAGES,
  ...ORDERS,
  ...TOOLS,
  ...SKILL_SLOTS,
  ...COMPANY_TOOLS,
] as const;

export type Action = (typeof ACTIONS)[number];
export type ToolAction = (typeof TOOLS | typeof COMPANY_TOOLS)[number];
export type SkillAction = (typeof SKILL_SLOTS)[number];
export type ActionSet = 'menu' | 'play' | 'battle';

/** What can be done where. Actions that never meet in a set may share a control. */
export const ACTION_SETS: Readonly<Record<ActionSet, readonly Action[]>> = {
  menu: [...EVERYWHERE, ...SATCHEL_PAGES, ...PAGES],
  play: [...EVERYWHERE, ...SATCHEL_PAGES, 'nearby'],
  battle: [...EVERYWHERE, ...ORDERS, ...TOOLS, ...SKILL_SLOTS, ...COMPANY_TOOLS],
};

export const isDirection = (action: Action | undefined): action is Facing => FACINGS.some((it) => it === action);

export const isSkillSlot = (action: Action): action is SkillAction => SKILL_SLOTS.some((it) => it === action);
