import { z } from 'zod';
import { FACINGS } from '../../facing.ts';
import type { Destination } from '../../state.ts';
import type { Point } from '../../vector.ts';

export type Fields<T> = { [Name in keyof Required<T>]: z.ZodType<T[Name]> };

/** A field of the type that is missing here, optional or not, does not compile, so none goes unsaved by oversight. */
export const shaped = <T>(fields: Fields<T>) => z.object(fields) as unknown as z.ZodType<T>;

export const text = z.string();
export const texts = z.array(text);
export const number = z.number();
export const yesOrNo = z.boolean();
export const tally = z.record(text, number);
export const facing = z.enum(FACINGS);

/** Far beyond any map, and well short of where adding one stops counting. */
const coordinate = number.min(-1e12).max(1e12);
export const point = shaped<Point>({ x: coordinate, y: coordinate });
export const points = z.array(point);

export const destination = shaped<Destination>({ map: text, spawn: text.optional(), position: point.optional() });

/** The type of a field, once it is known to be there. */
export type Part<T, Name extends keyof T> = NonNullable<T[Name]>;

/** The members of a union that may be of a kind. */
export type OfKind<T, Kind> = T extends { kind: infer Kinds } ? (Kind extends Kinds ? T : never) : never;
