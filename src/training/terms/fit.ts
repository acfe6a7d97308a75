import type { Features, Network, NetworkWeights } from '../../core/model/network.ts';
import { describeRenderings, gatherRenderings, LEFT_OUT } from '../../core/terms/renderings.ts';
import { spellingKey } from '../../core/terms/spelling-key.ts';
import { fitNetwork, type Question } from '../model/fit-network.ts';
import { networkOf } from '../model/network-of.ts';
import type { Case } from './cases.ts';

export interface TermWeights {
  spans: NetworkWeights;
  renderings: NetworkWeights;
}

// The labelled terms are few, and the most like what users ask.
const LABELLED_WEIGHT = 3;
const SCENES_PER_CASE = 3;
const SPAN_SCHEDULE = { hiddenUnits: 24, epochs: 6, decay: 0.1 };
const RENDERING_SCHEDULE = { hiddenUnits: 1, epochs: 10, decay: 0.01 };

const isAnswer = ({ answers }: Case, text: string): boolean =>
  answers.map(spellingKey).includes(spellingKey(text));
const isAnswerable = ({ right }: Question): boolean => right.includes(true);

/** Leaves out the features whose names begin with `prefix`, to measure what they add. */
const omitting = (prefix: string | undefined, questions: Question[]): Question[] => {
  if (!prefix) return questions;
  const kept = (features: Features): Features =>
    Object.fromEntries(Object.entries(features).filter(([name]) => !name.startsWith(prefix)));
  return questions.map(({ choices, right }) => ({ choices: choices.map(kept), right }));
};

const spanQuestions = (each: Case): Question[] =>
  each.choices.slice(0, SCENES_PER_CASE).map((choices) => ({
    choices: [...choices.map(({ features }) => features), LEFT_OUT],
    right: [...choices.map(({ text }) => isAnswer(each, text)), each.isLeftOut],
  }));

async function renderingsOf(each: Case, spans: Network): Promise<{ texts: string[]; choices: Features[] }> {
  const renderings = gatherRenderings(each.choices, spans);
  const texts = renderings.map(({ votes }) => votes[0]?.choice.text ?? '');
  return { texts, choices: await describeRenderings(renderings, each.background) };
}

export async function fitTermWeights(cases: Case[], omitted?: string): Promise<TermWeights> {
  const weighted = cases.flatMap((each) => new Array<Case>(each.isLabelled ? LABELLED_WEIGHT : 1).fill(each));
  const spans = fitNetwork(
    omitting(omitted, weighted.flatMap(spanQuestions).filter(isAnswerable)),
    SPAN_SCHEDULE,
  );
  const ranker = networkOf(spans);
  const questions: Question[] = [];
  for (const each of weighted) {
    const { texts, choices } = await renderingsOf(each, ranker);
    questions.push({ choices, right: texts.map((text) => isAnswer(each, text)) });
  }
  return {
    spans,
    renderings: fitNetwork(omitting(omitted, questions.filter(isAnswerable)), RENDERING_SCHEDULE),
  };
}

/** Each case's renderings, best first. */
export async function rankCases(cases: Case[], weights: TermWeights): Promise<string[][]> {
  const [spans, renderings] = [networkOf(weights.spans), networkOf(weights.renderings)];
  const ranked: string[][] = [];
  for (const each of cases) {
    const { texts, choices } = await renderingsOf(each, spans);
    const scored = texts.map((text, index) => ({ text, score: renderings.score(choices[index] ?? {}) }));
    ranked.push(scored.sort((a, b) => b.score - a.score).map(({ text }) => text));
  }
  return ranked;
}
