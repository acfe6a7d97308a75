import type { Correction } from './correction.ts';

/** A correction that was made twice, with another between, is two corrections. */
function namesOf(corrections: Correction[]): string[] {
  const counts = new Map<string, number>();
  return corrections.map((correction) => {
    const steps = correction.map(({ type, en, ja }) => [
      type,
      ...[en, ja].map((anchors) => anchors.map(({ text, index }) => [text, index])),
    ]);
    const name = JSON.stringify(steps);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${counts.get(name)} ${name}`;
  });
}

/** The places in `merged` of some corrections that it holds. */
export function placesIn(merged: Correction[], corrections: Correction[]): number[] {
  const places = new Map(namesOf(merged).map((name, place) => [name, place]));
  return namesOf(corrections).map((name) => places.get(name) ?? -1);
}

/**
 * Both lists, each correction once. One that only `theirs` has follows the last that they share before it, so it
 * overrules what it overruled there, and is overruled by what `ours` has done since.
 */
export function mergeCorrections(ours: Correction[], theirs: Correction[]): Correction[] {
  const following = new Map<number, Correction[]>();
  let last = -1;
  placesIn(ours, theirs).forEach((place, index) => {
    last = Math.max(last, place);
    if (place < 0) following.set(last, [...(following.get(last) ?? []), ...theirs.slice(index, index + 1)]);
  });
  return [
    ...(following.get(-1) ?? []),
    ...ours.flatMap((each, place) => [each, ...(following.get(place) ?? [])]),
  ];
}
