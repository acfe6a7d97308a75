import type { Library } from '../memory/library.ts';
import type { Memory } from '../memory/memory.ts';
import { isSeen } from './candidates.ts';
import { answerOf, candidatesOf, type Inquiry, openInquiry } from './inquiry.ts';
import { contextOf } from './library/context.ts';
import { markedContext, unmarkedOccurrences } from './library/library-candidates.ts';
import { CONTEXTS_PER_PAGE, type Depth, FIRST_ANSWER, FULL_ANSWER } from './limits.ts';
import type { Candidate, Context, LookupResult } from './lookup-result.ts';
import type { Query } from './query.ts';
import { translationKey } from './translation-key.ts';

export interface LookupOptions {
  depth?: Depth;
  signal?: AbortSignal;
  /** Is given an answer from a small sample, if counting the rest will take longer. */
  onFirstAnswer?(result: LookupResult): void;
}

// Paging goes on from the last lookup. A library that has changed is another `Memory`.
const lastInquiries = new WeakMap<Memory, Inquiry>();

async function inquire(
  query: Query,
  library: Library,
  mined: Candidate[],
  options: LookupOptions,
): Promise<Inquiry> {
  const { depth = FULL_ANSWER, signal, onFirstAnswer } = options;
  const inquiry = await openInquiry(query, library);
  await inquiry.survey.deepen(FIRST_ANSWER, signal);
  if (!inquiry.survey.isComplete) {
    if (onFirstAnswer) onFirstAnswer(await answerOf(inquiry, mined));
    await inquiry.survey.deepen(depth, signal);
  }
  if (depth === FULL_ANSWER) lastInquiries.set(library.memory, inquiry);
  return inquiry;
}

/** How a selection was translated, or else may be. `mined` are candidates from outside the library. */
export async function lookUp(
  query: Query,
  library: Library,
  mined: Candidate[] = [],
  options: LookupOptions = {},
): Promise<LookupResult> {
  return answerOf(await inquire(query, library, mined, options), mined);
}

export interface ContextPage {
  contexts: Context[];
  isLast: boolean;
}

/** A lookup's contexts from the `from`th on: those of one candidate, or with none, those that are unmarked. */
export async function moreContexts(
  query: Query,
  library: Library,
  candidate: string | undefined,
  from: number,
  signal?: AbortSignal,
): Promise<ContextPage> {
  const last = lastInquiries.get(library.memory);
  const isSame =
    last && (['text', 'paragraph', 'site'] as const).every((field) => last.query[field] === query[field]);
  const inquiry = isSame ? last : await inquire(query, library, [], { signal });
  const { survey, term, lexicon } = inquiry;
  const keys =
    candidate === undefined
      ? (await candidatesOf(inquiry)).filter(isSeen).map(({ key }) => key)
      : [translationKey(candidate, term, lexicon)];
  const makers = (): (() => Context)[] =>
    candidate === undefined
      ? unmarkedOccurrences(survey, keys).map((occurrence) => () => contextOf(occurrence))
      : survey.occurrences.flatMap((occurrence) => {
          const attestation = survey.attestationOf(occurrence);
          return attestation && keys.includes(attestation.key)
            ? () => markedContext(attestation, lexicon)
            : [];
        });
  const end = from + CONTEXTS_PER_PAGE;
  // Beyond the sample, the rest of the library is searched for the translations that are known by now.
  while (makers().length <= end && survey.reader.hasMore)
    await survey.deepen(
      { counted: survey.occurrences.length + FULL_ANSWER.counted, read: Infinity, analysed: 0 },
      signal,
    );
  const all = makers();
  return { contexts: all.slice(from, end).map((make) => make()), isLast: all.length <= end };
}
