/** In all of a map's tile layers together. */
export const MAX_CELLS = 64_000_000;
/** Of one text file: a little under the longest string that engines hold. */
export const MAX_FILE_BYTES = 500_000_000;
export const MAX_GROUP_DEPTH = 64;
/** Of classes and lists within one property. */
export const MAX_PROPERTY_DEPTH = 64;
/** Tiled keeps sizes and cell coordinates in 32-bit integers. */
export const MAX_INTEGER = 0x7fffffff;
export const MAX_GID = 0xffffffff;

export const TOO_DEEP = `The file is nested too deeply: the limit is ${MAX_GROUP_DEPTH} nested groups, or ${MAX_PROPERTY_DEPTH} levels within a property.`;
