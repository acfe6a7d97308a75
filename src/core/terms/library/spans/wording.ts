import type { Span } from '../../../text/span.ts';
import type { Expectations } from './expectations.ts';
import { isNegation, negationAfter, negationsOf } from './negation.ts';
import { type SentenceAnalysis, termTokens } from './sentence-analysis.ts';
import type { Token } from './tokens.ts';

/** A span as it is offered, and the tokens that are marked for it. */
export interface Wording extends Span {
  text: string;
}

export type TermClass = 'verb' | 'adjective' | 'adverb' | 'noun';

const CONJUGATED = ['verb', 'adjective', 'する', 'auxiliary', 'passive', 'causative'];
const GODAN = { polite: 'いきぎしちにびみり', negative: 'わかがさたなばまら' };
const CAUSING = /^(?:make|let|cause|allow|force|have|get)$/;

/** What the term is in its sentence. */
export function termClassOf(analysis: SentenceAnalysis): TermClass {
  const words = termTokens(analysis);
  const [first, head] = [words[0], words.findLast(({ isContent }) => isContent)];
  if (analysis.language === 'en') {
    if (first?.tag === 'verb' || (first?.tag === 'gerund' && words.length > 1)) return 'verb';
    if (first && !first.isContent && !['the', 'a'].includes(first.tag)) return 'adverb';
  } else {
    const next = analysis.tokens.ja[(analysis.termWords.at(-1) ?? 0) + 1];
    if (words.some(({ tag }) => tag === 'する') || (head?.tag === 'action' && next?.tag === 'する'))
      return 'verb';
    if (head?.tag === 'verb') return 'verb';
    if (head?.tag === 'quality') return 'adjective';
  }
  return head?.tag === 'adjective' || head?.tag === 'adverb' ? head.tag : 'noun';
}

/** The endings that belong to a Japanese word in dictionary form, by how many tokens they take. */
function endingOf(
  analysis: SentenceAnalysis,
  core: string,
  end: number,
  termClass: TermClass,
  written: Set<string>,
): Wording | undefined {
  const words = analysis.tokens.ja;
  const [last, next, further] = [words[end - 1] as Token, words[end], words[end + 1]];
  if (next?.gap !== 'none') return undefined;
  const taking = (count: number, text: string): Wording => ({
    start: 0,
    end: end + count,
    text: core + text,
  });
  const isCaused = !analysis.tokens.en.some(
    ({ lemma }, at) => at < (analysis.termWords[0] ?? 0) && CAUSING.test(lemma),
  );
  const isVerbal = termClass === 'verb';
  // 使用が開始される has no active form.
  const hasSubject = /[^ぁ-ん]が/.test(core);
  if (next.tag === 'する' && last.tag !== 'verb') {
    if (further?.tag === 'passive' && (hasSubject || written.has(`${core}される`)))
      return taking(2, 'される');
    if (further?.tag === 'causative' && isVerbal && isCaused) return taking(2, 'させる');
    return isVerbal ? taking(1, 'する') : undefined;
  }
  if (next.tag === 'passive' && (hasSubject || written.has(core + next.lemma))) return taking(1, next.lemma);
  if (next.tag === 'causative' && isVerbal && isCaused) return taking(1, next.lemma);
  const isQuality = last.tag === 'quality' || last.plain === '的';
  if (termClass === 'adjective' && isQuality && next.plain === 'な') return taking(1, 'な');
  if (termClass === 'adverb' && next.plain === 'に' && (isQuality || written.has(`${core}に`)))
    return taking(1, 'に');
  return undefined;
}

/** 書き, as it stands before ません, is 書かない. */
function plainNegative({ plain, lemma }: Token): string {
  if (lemma === 'ある') return 'ない';
  const keepsStem = lemma === `${plain}る` || lemma.endsWith('する');
  return `${keepsStem ? plain : plain.replace(/.$/, (kana) => GODAN.negative[GODAN.polite.indexOf(kana)] ?? kana)}ない`;
}

function japaneseWording(analysis: SentenceAnalysis, { written }: Expectations): (span: Span) => Wording {
  const [text, words] = [analysis.texts.ja, analysis.tokens.ja];
  const termClass = termClassOf(analysis);
  const { inTerm, outside } = negationsOf(analysis);
  return ({ start, end }) => {
    const [first, last] = [words[start] as Token, words[end - 1] as Token];
    const core = text.slice(first.start, last.end);
    // A negation that nothing else in the English accounts for is a part of the term's meaning: "unknown", "fail".
    const ownsNegation = inTerm || (!outside && termClass !== 'noun' && termClass !== 'adverb');
    const at = last.tag === 'negation' ? end - 1 : ownsNegation ? negationAfter(words, end) : -1;
    const negation = words[at];
    if (negation?.lemma === 'ん' && words[at - 1]?.lemma === 'ます' && at - 2 >= start) {
      const verb = words[at - 2] as Token;
      return { start, end: at + 1, text: text.slice(first.start, verb.start) + plainNegative(verb) };
    }
    if (negation) {
      const isKept = negation.lemma !== 'ない' || (negation.plain === 'なく' && termClass === 'adverb');
      return {
        start,
        end: at + 1,
        text: text.slice(first.start, negation.start) + (isKept ? negation.plain : 'ない'),
      };
    }
    const ending = endingOf(analysis, core, end, termClass, written);
    if (ending) return { ...ending, start };
    const isAdverbial = termClass === 'adverb' && last.tag === 'adjective' && last.plain.endsWith('く');
    // The tokeniser takes a noun like 一括り for a verb.
    const isNoun =
      last.tag === 'verb' && termClass === 'noun' && /^[をがはのも]$/.test(words[end]?.plain ?? '');
    const isConjugated = CONJUGATED.includes(last.tag) && !isAdverbial && !isNoun;
    // The tokeniser gives 愛す for 愛する.
    const lemma =
      /^[一-鿿]す$/.test(last.lemma) && written.has(`${last.lemma}る`) ? `${last.lemma}る` : last.lemma;
    return { start, end, text: isConjugated ? text.slice(first.start, last.start) + lemma : core };
  };
}

function englishWording(analysis: SentenceAnalysis): (span: Span) => Wording {
  const [text, words] = [analysis.texts.en, analysis.tokens.en];
  const isVerbal = termClassOf(analysis) === 'verb';
  const { inTerm } = negationsOf(analysis);
  return ({ start, end }) => {
    const [first, last, next] = [words[start] as Token, words[end - 1] as Token, words[end]];
    const lacksNegation = inTerm && !words.slice(start, end).some(isNegation);
    if (lacksNegation && next?.plain === 'not')
      return { start, end: end + 1, text: text.slice(first.start, next.end) };
    const from = words[start - 1]?.tag === 'be' ? start - 2 : start - 1;
    const negation = words[from];
    if (lacksNegation && negation && isNegation(negation))
      return { start: from, end, text: text.slice(negation.start, last.end) };
    // "ran" is offered for 走る as "run", but "installed files" stays as it is.
    const isVerb = isVerbal && first.tag !== 'noun';
    const opensSentence = first.gap === 'stop' && ['adverb', 'preposition', 'function'].includes(first.tag);
    const head = isVerb ? first.lemma : opensSentence ? first.plain : text.slice(first.start, first.end);
    return { start, end, text: head + text.slice(first.end, last.end) };
  };
}

/** Makes a whole unit of a span: in dictionary form, with the endings and the negation that belong to it. */
export const spanWorder = (
  analysis: SentenceAnalysis,
  expectations: Expectations,
): ((span: Span) => Wording) =>
  analysis.language === 'en' ? japaneseWording(analysis, expectations) : englishWording(analysis);
