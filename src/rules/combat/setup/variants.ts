/** What a battle calls one hero's own form of a skill. No definition can have such an id. */
export const variantIdOf = (skill: string, hero: string): string => `${skill}@${hero}`;

/** The id of the definition behind one of a battle's skills. Those that begin with the mark are no variants. */
export const plainIdOf = (id: string): string => id.replace(/(?<=.)@.*/, '');
