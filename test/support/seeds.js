/** The same cases on every run. `SEED=7 RUNS=5000 npm test` tries others. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
});
