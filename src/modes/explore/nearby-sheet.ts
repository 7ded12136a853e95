import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import type { Content } from '../../rules/content/content.ts';
import { worldOf } from '../../rules/context.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import { landmarksOf, type Landmark } from '../../rules/explore/landmarks.ts';
import { verbFor } from '../../rules/explore/use-thing.ts';
import { entitiesHere, type GameState } from '../../rules/state.ts';
import { scale, subtract, type Point } from '../../rules/vector.ts';
import { backButton } from '../../screens/back-button.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { describeBearing } from '../../screens/words/bearing.ts';
import type { Play } from '../play-mode.ts';

type Finder = Pick<Play, 'services' | 'run'>;

export function whereIs({ services, run }: Finder, place: Point): string {
  const offset = subtract(place, run.state.party[0].position);
  return describeBearing(services.catalogue.say, scale(offset, 1 / worldOf(run).terrain.tile));
}

export const nameOfFoe = ({ encounters }: Content, { foe }: Placed): string =>
  encounters[foe?.encounter ?? '']?.name ?? '';

/** The like pieces of a puzzle, in the order in which they were placed, so that each keeps its number. */
function puzzleOf(state: GameState, thing: Placed): Placed[] {
  const isPiece = ({ lever, brazier }: Placed) => (lever ?? brazier)?.flag !== undefined;
  return isPiece(thing) ? entitiesHere(state).filter((it) => isPiece(it) && it.object === thing.object) : [];
}

export function nameOfThing({ services, run }: Finder, thing: Placed): string {
  const { content } = run;
  const { say, translate } = services.catalogue;
  const verb = verbFor(thing);
  if (!verb) return say('nearby.foe', { name: nameOfFoe(content, thing) });
  if (verb === 'talk') return translate(content.people[thing.talker?.person ?? '']?.name ?? '');
  if (thing.gate) return say('nearby.gate');
  const what = verb === 'light' ? say(thing.brazier ? 'nearby.brazier' : 'nearby.light') : say(`nearby.${verb}`);
  const set = puzzleOf(run.state, thing);
  const number = set.findIndex(({ id }) => id === thing.id) + 1;
  return set.length > 1 ? say('nearby.one-of', { what, number, count: set.length }) : what;
}

/** Everything on the map as a list, for whoever cannot see it or steer through it. Choosing one walks there. */
export function nearbySheet(play: Finder): Screen {
  const { services, run } = play;
  const { catalogue, signals, library, audio, announcer } = services;
  const { say } = catalogue;
  const landmarks = landmarksOf(run);
  const titles = new Map<string, string | undefined>();
  const nameOf = ({ thing, map, isGoal }: Landmark) => {
    if (!thing && map === undefined) return say('nearby.goal');
    const place = titles.get(map ?? '');
    const way = place ? say('nearby.way', { place }) : say(run.floor ? 'delve.stairs' : 'nearby.way.unknown');
    const what = thing ? nameOfThing(play, thing) : way;
    return isGoal ? say('nearby.is-goal', { what }) : what;
  };
  const goTo = ({ command }: Landmark) => {
    signals.raise('back');
    const refusal = run.execute(command);
    if (!refusal) return;
    audio.play('refuse');
    announcer.announce(say(`refusal.${refusal}`));
  };
  const screen = new Presenter<PanelModel>(panelView, () => ({
    title: say('action.nearby'),
    look: 'menu list',
    paragraphs: landmarks.length > 0 ? [] : [say('nearby.none')],
    buttons: [
      ...landmarks.map((it) => ({
        label: say('nearby.entry', { what: nameOf(it), where: whereIs(play, it.place) }),
        press: () => goTo(it),
      })),
      backButton(services),
    ],
  }));
  for (const map of new Set(run.floor ? [] : landmarks.flatMap((it) => it.map ?? []))) {
    // A map that cannot be read is for its door to complain of.
    void library.edition.worlds.loadOne(map).then(
      ({ properties }) => {
        titles.set(map, properties.title);
        screen.refresh();
      },
      () => undefined,
    );
  }
  return screen;
}
