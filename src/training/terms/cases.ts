import type { Lexicon } from '../../core/terms/lexicon.ts';
import { MOST_ANALYSED, MOST_READ } from '../../core/terms/limits.ts';
import { withoutRelatives } from '../../core/terms/relatives.ts';
import { type Background, choicesIn } from '../../core/terms/renderings.ts';
import type { SpanChoice } from '../../core/terms/spans/choices.ts';
import type { MatchKind } from '../../core/terms/spans/clues.ts';
import type { Match } from '../../core/terms/spans/matches.ts';
import { type Scene, sceneOf } from '../../core/terms/spans/scene.ts';
import { spellingKey } from '../../core/terms/spelling-key.ts';
import { findUses, isTranslated, type Use } from '../../core/terms/uses.ts';
import { findTerm } from '../../core/text/find-term.ts';
import { LANGUAGES, otherLanguage } from '../../core/text/language.ts';
import { overlaps } from '../../core/text/span.ts';
import { seededRandom } from '../model/sampling.ts';
import { type Example, FREELY_TRANSLATED } from './examples.ts';

/** An example as a lookup would meet it. */
export interface Case extends Example {
  choices: SpanChoice[][];
  background: Background;
  /** Whether its translation was cut out, to teach that a translator may leave a term out. */
  isLeftOut: boolean;
}

const DRAWN_SCENES = 2;
const LEFT_OUT_SHARE = 0.1;
// A drawn term is in the dictionary, so its words are better known than an unlisted term's.
const FORGETTING = 0.4;

/** Makes a drawn term look unlisted: its own entry is gone, and sometimes the tie from one word to its translation. */
function disguised(scene: Scene, random: () => number): Scene {
  const { language, term, tokens, matches } = scene;
  const target = otherLanguage(language);
  const start = term.start + Math.floor(random() * (term.end - term.start));
  const isOfWord = (match: Match): boolean => overlaps(match[language], { start, end: start + 1 });
  const [best] = matches.filter(isOfWord).sort((a, b) => b.strength - a.strength);
  const isLoneNoun =
    term.end - term.start === 1 && !FREELY_TRANSLATED.includes(tokens[language][start]?.tag ?? '');
  const forgets = random() < FORGETTING / (isLoneNoun ? 2 : 1);
  // Its weaker matches elsewhere stay, to mislead as they would in use.
  const isForgotten = (match: Match): boolean =>
    forgets && best !== undefined && isOfWord(match) && overlaps(match[target], best[target]);
  const isOwnEntry = (match: Match): boolean =>
    match[language].start === term.start &&
    match[language].end === term.end &&
    LANGUAGES.some((side) => match[side].end - match[side].start > 1) &&
    ['dictionary', 'gloss'].includes(match.kind);
  return { ...scene, matches: matches.filter((match) => !isOwnEntry(match) && !isForgotten(match)) };
}

function without(use: Use, answers: string[]): Use {
  const target = otherLanguage(use.language);
  const spans = answers.flatMap((answer) => findTerm(use.passage[target], answer, target));
  const blanked = spans.reduce((text, { start, end }) => {
    // A particle or an article left on its own would give the gap away.
    const from = start - (/\b(?:an?|the) $/i.exec(text.slice(0, start))?.[0].length ?? 0);
    const to = end + (/^[はがをにでとの]/.test(text.slice(end)) ? 1 : 0);
    return text.slice(0, from) + ' '.repeat(to - from) + text.slice(to);
  }, use.passage[target]);
  return { ...use, passage: { ...use.passage, [target]: blanked } };
}

export async function casesOf(examples: Example[], lexicon: Lexicon, ignored: MatchKind[]): Promise<Case[]> {
  const random = seededRandom(11);
  const cases: Case[] = [];
  for (const example of examples) {
    const { text, language, memory, isLabelled } = example;
    const found = await findUses(memory, { forms: [text], language, limit: MOST_READ });
    const isLeftOut = !isLabelled && random() < LEFT_OUT_SHARE;
    const translated = withoutRelatives(found.uses, example, lexicon).filter(isTranslated);
    const uses = isLeftOut ? translated.slice(0, 1).map((use) => without(use, example.answers)) : translated;
    const scenes = uses
      .slice(0, isLabelled ? MOST_ANALYSED : DRAWN_SCENES)
      .map((use) => sceneOf(use, lexicon))
      .map((scene) => ({ ...scene, matches: scene.matches.filter(({ kind }) => !ignored.includes(kind)) }))
      .map((scene) => (isLabelled ? scene : disguised(scene, random)));
    const entries = isLabelled ? lexicon.dictionary.translate(text, language) : [];
    const listed = new Set(entries.map((entry) => spellingKey(entry.text)));
    const background = { memory, language, likely: found.likely, listed };
    cases.push({ ...example, isLeftOut, choices: choicesIn(scenes, uses), background });
  }
  return cases;
}
