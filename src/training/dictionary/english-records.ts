import { type EnglishRecord, englishKey } from '../../core/lexicon/entries.ts';
import { glossTerm } from '../../core/lexicon/glosses.ts';
import { idiomKey, phraseWords } from '../../core/lexicon/idiom-key.ts';
import { isOffensive, type Label } from '../../core/lexicon/labels.ts';
import { isStopWord } from '../../core/text/english-words.ts';
import type { EdictLine } from './edict-lines.ts';
import type { SenseRow } from './sense-rows.ts';

const MOST_IDIOMS = 12;

type RecordAt = (key: string) => EnglishRecord;

/** An idiom is filed under each of its content words. Those of the phrase list come first. */
function addIdioms(senses: SenseRow[], lines: EdictLine[], recordAt: RecordAt): void {
  const phrases = [
    ...senses
      .filter(({ source, part }) =>
        source === 'phrases' ? part !== 'name' : !['noun', 'name'].includes(part),
      )
      .map(({ headword }) => headword),
    ...lines
      .filter(({ isIdiom }) => isIdiom)
      .flatMap(({ senses: [first] }) => glossTerm(first?.glosses[0] ?? '') ?? []),
  ];
  const distinct = new Map(phrases.toReversed().map((phrase) => [idiomKey(phraseWords(phrase)), phrase]));
  for (const phrase of new Set(
    phrases.filter((each) => distinct.get(idiomKey(phraseWords(each))) === each),
  )) {
    const words = idiomKey(phraseWords(phrase)).split(' ');
    for (const word of words.length > 1 ? new Set(words.filter((each) => !isStopWord(each))) : []) {
      const record = recordAt(word);
      record.idioms = [...(record.idioms ?? []), phrase].slice(0, MOST_IDIOMS);
    }
  }
}

/** A word that only ever glosses an insult or an obscenity is one itself, unless a dictionary lists it as ordinary. */
function addLabels(lines: EdictLine[], records: Map<string, EnglishRecord>, recordAt: RecordAt): void {
  const labels = new Map<string, Label | undefined>();
  for (const { labels: own = [], glosses } of lines.flatMap(({ senses }) => senses)) {
    for (const key of glosses.flatMap((gloss) => glossTerm(gloss)?.toLowerCase() ?? []))
      labels.set(key, labels.has(key) && !labels.get(key) ? undefined : own.find(isOffensive));
  }
  for (const [key, label] of labels) {
    const isOrdinary = records.get(key)?.senses?.some((sense) => !sense.labels);
    if (label && !isOrdinary && !key.includes(' ')) recordAt(key).labels = [label];
  }
}

export function englishRecords(
  senses: SenseRow[],
  lines: EdictLine[],
  usage: Map<string, Label>,
): Map<string, EnglishRecord> {
  const records = new Map<string, EnglishRecord>();
  const recordAt: RecordAt = (key) => records.get(key) ?? (records.set(key, {}).get(key) as EnglishRecord);
  for (const { headword, source, part, labels, note, translations } of senses) {
    const key = englishKey(headword);
    const record = recordAt(key);
    const rest = { ...(labels.length && { labels }), ...(note && { note }), translations };
    record.senses = [
      ...(record.senses ?? []),
      { ...(headword !== key && { headword }), source, part, ...rest },
    ];
  }
  const glosses = lines.flatMap((line) => line.senses.flatMap((sense) => sense.glosses));
  for (const phrase of new Set([
    ...records.keys(),
    ...glosses.flatMap((gloss) => glossTerm(gloss)?.toLowerCase() ?? []),
  ])) {
    const key = idiomKey(phraseWords(phrase));
    if (key && key !== phrase) recordAt(key).see = [...(recordAt(key).see ?? []), phrase];
  }
  addIdioms(senses, lines, recordAt);
  addLabels(lines, records, recordAt);
  for (const [text, label] of usage) if (/^[ -~]+$/.test(text)) recordAt(englishKey(text)).labels = [label];
  return records;
}
