import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import type { Content } from '../../rules/content/content.ts';
import { worldOf } from '../../rules/context.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import { landmarksOf, type Landmark } from '../../rules/explore/landmarks.ts';
import { verbFor } from '../../rules/explore/use-thing.ts';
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

export function nameOfThing({ services, run: { content } }: Finder, thing: Placed): string {
  const { say, translate } = services.catalogue;
  const verb = verbFor(thing);
  if (!verb) return say('nearby.foe', { name: nameOfFoe(content, thing) });
  if (verb === 'talk') return translate(content.people[thing.talker?.person ?? '']?.name ?? '');
  return thing.gate ? say('nearby.gate') : say(`nearby.${verb}`);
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
