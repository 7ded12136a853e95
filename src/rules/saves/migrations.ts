/** The body of a save of any version. Only its `game` has been checked. */
export type Body = Record<string, unknown>;

/** Turns the body of one version into that of the next. It may throw at one that makes no sense. */
export type Migration = (body: Body) => Body;

/** The first leads from version 1 to version 2, and so on. One that has been released is never changed or moved. */
export const MIGRATIONS: readonly Migration[] = [];

export const versionAfter = (migrations: readonly Migration[]): number => migrations.length + 1;

export const migrate = (body: Body, version: number, migrations: readonly Migration[]): Body =>
  migrations.slice(version - 1).reduce((older, migration) => migration(older), body);
