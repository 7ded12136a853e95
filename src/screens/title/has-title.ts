import { mapIdOf, type Content } from '../../rules/content/content.ts';

/** A site that serves a stranger's map alone has no title to go back to. */
export const hasTitle = (content: Content): boolean => mapIdOf(content, content.game.start.map) !== undefined;
