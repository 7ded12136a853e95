import fc from 'fast-check';

/** Tries a claim on the same cases in every run. `PROPERTY_SEED=7` tries others. */
export const forAll = (numRuns: number, cases, claim) =>
  fc.assert(
    fc.asyncProperty(cases, async (one) => {
      await claim(one);
    }),
    { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns },
  );
