/** A deep copy of plain data, exactly as it would come back from a save. */
export const copy = <T>(data: T): T => JSON.parse(JSON.stringify(data)) as T;
