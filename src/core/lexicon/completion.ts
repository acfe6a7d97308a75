// Two characters must remain, or 更に would give 更.
const COMPLETABLE = /^(.+[^ぁ-ん])(?:をする|する|な|に)$/;

/** A headword and its bare noun, so that 浸透する also matches 浸透工作. Asari et al., 4.2. */
export function withCompletion(headword: string): string[] {
  const noun = COMPLETABLE.exec(headword)?.[1];
  return noun ? [headword, noun] : [headword];
}
