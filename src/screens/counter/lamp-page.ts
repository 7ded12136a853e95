import { TIMES } from '../../rules/living/clock.ts';
import type { Entry, Page } from '../ledger/desk.ts';
import type { Line } from '../ledger/ledger-view.ts';

/** At a lit lamp: wait for another time of day, or travel to another lamp. */
export const lampPage =
  (lamp: string): Page =>
  (desk) => {
    const { game, words } = desk;
    const { say } = words;
    const { clock, rested } = game.content.game;
    const boons = (rested?.modifiers ?? []).map((it): Line => ({
      text: `${words.translate(rested?.name)}: ${words.modifier(it)}`,
      tone: 'good',
    }));
    const rests = (clock ? TIMES : (['day'] as const)).map((until): Entry => {
      const label = {
        label: clock ? say(`rest.${until}`) : say('verb.rest'),
        icon: words.icon(clock ? (until === 'night' || until === 'dusk' ? 'moon' : 'sun') : 'bed'),
      };
      const lines = [{ text: say('rest.about') }, ...boons];
      return { ...label, detail: () => ({ ...label, lines }), press: () => desk.order({ type: 'rest', until }) };
    });
    const journeys = game.state.lamps
      .filter(({ id }) => id !== lamp)
      .map(({ id, label: name }): Entry => {
        const label = { label: say('rest.travel', { name }), icon: words.icon('lantern') };
        return {
          ...label,
          detail: () => ({ ...label, lines: [{ text: say('rest.travel.about') }] }),
          press: () => desk.order({ type: 'travel', lamp: id }),
        };
      });
    return { title: game.state.lamps.find(({ id }) => id === lamp)?.label ?? '', entries: [...rests, ...journeys] };
  };
