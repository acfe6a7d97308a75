import type { Lexicon } from '../../core/terms/lexicon.ts';
import { MOST_ANALYSED, MOST_READ } from '../../core/terms/limits.ts';
import { type Background, choicesIn } from '../../core/terms/renderings.ts';
import type { SpanChoice } from '../../core/terms/spans/choices.ts';
import type { Match, MatchKind } from '../../core/terms/spans/matches.ts';
import { type Scene, sceneOf } from '../../core/terms/spans/scene.ts';
import { spellingKey } from '../../core/terms/spelling-key.ts';
import { findUses, isTranslated } from '../../core/terms/uses.ts';
import { LANGUAGES } from '../../core/text/language.ts';
import { overlaps } from '../../core/text/span.ts';
import { seededRandom } from '../ranking/sampling.ts';
import type { Example } from './examples.ts';

/** An example as a lookup would meet it. */
export interface Case extends Example {
  choices: SpanChoice[][];
  background: Background;
}

const DRAWN_SCENES = 2;
// A drawn term is in the dictionary, so its words are better known than an unlisted term's.
const FORGETTING = 0.35;

/** Makes a drawn term look unlisted: its own entry is gone, and sometimes all that is known of one of its words. */
function disguised(scene: Scene, random: () => number): Scene {
  const { language, term, matches } = scene;
  const start = term.start + Math.floor(random() * (term.end - term.start));
  const forgotten =
    random() < FORGETTING * Math.min(1, (term.end - term.start) / 2) ? { start, end: start + 1 } : undefined;
  const isOwnEntry = (match: Match): boolean =>
    match[language].start === term.start &&
    match[language].end === term.end &&
    LANGUAGES.some((side) => match[side].end - match[side].start > 1) &&
    ['dictionary', 'gloss'].includes(match.kind);
  const isKept = (match: Match): boolean =>
    !isOwnEntry(match) && !(forgotten && overlaps(match[language], forgotten));
  return { ...scene, matches: matches.filter(isKept) };
}

export async function casesOf(examples: Example[], lexicon: Lexicon, without: MatchKind[]): Promise<Case[]> {
  const random = seededRandom(11);
  const cases: Case[] = [];
  for (const example of examples) {
    const { text, language, memory, isLabelled } = example;
    const found = await findUses(memory, { forms: [text], language, limit: MOST_READ });
    const uses = found.uses.filter(isTranslated);
    const scenes = uses
      .slice(0, isLabelled ? MOST_ANALYSED : DRAWN_SCENES)
      .map((use) => sceneOf(use, lexicon))
      .map((scene) => ({ ...scene, matches: scene.matches.filter(({ kind }) => !without.includes(kind)) }))
      .map((scene) => (isLabelled ? scene : disguised(scene, random)));
    const entries = isLabelled ? lexicon.dictionary.translate(text, language) : [];
    const listed = new Set(entries.map((entry) => spellingKey(entry.text)));
    const background = { memory, language, likely: found.likely, listed };
    cases.push({ ...example, choices: choicesIn(scenes, uses), background });
  }
  return cases;
}
