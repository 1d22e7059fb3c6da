/** Settings for `fc.assert`: the same cases on every run, unless SEED picks others. */
export function seeded(numRuns) {
  return { numRuns, seed: Number(process.env.SEED ?? 20261221) };
}
