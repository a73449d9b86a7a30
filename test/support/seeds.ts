/** Property tests run from a fixed seed. `FUZZ_SEED` and `FUZZ_FACTOR` give another seed and a longer run. */
export const seeded = (numRuns: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 2002),
  numRuns: numRuns * Number(process.env.FUZZ_FACTOR ?? 1),
});
