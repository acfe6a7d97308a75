/** Prints a figure beside its ceiling, and fails the run when it is above. */
export function report(name, value, ceiling, detail = '') {
  const holds = value <= ceiling;
  if (!holds) process.exitCode = 1;
  const figure = `${value.toFixed(3)} (at most ${ceiling.toFixed(2)})`;
  console.log(`  ${holds ? 'ok  ' : 'MISS'} ${name}: ${figure}  ${detail}`);
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
