import type { Entry, RelatedTerm, Sense, Word } from '../core/terms/lookup-result.ts';

const MOST_SENSES = 8;

const inWords = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export const labelled = ({ text, labels }: Word): string =>
  labels ? `${text} [${labels.join(', ')}]` : text;

export const relatedLine = ({ text, translations }: RelatedTerm): string =>
  `    ${text}: ${translations.map(labelled).join(', ')}`;

function senseLine({ note, labels, translations }: Sense, index: number): string {
  const remarks = [labels && `[${labels.join(', ')}] `, note && `(${note}) `].filter(Boolean).join('');
  return `      ${index + 1}) ${remarks}${translations.map(labelled).join(', ')}`;
}

export function entryLines({ reading, inflections, groups, ...headword }: Entry): string[] {
  const undone = inflections.length ? `  ← ${inflections.map(inWords).join(', ')}` : '';
  return [
    `Dictionary: ${labelled(headword)}${reading ? ` (${reading})` : ''}${undone}`,
    ...groups.flatMap(({ part, senses }) => [
      `    ${part}`,
      ...senses.slice(0, MOST_SENSES).map(senseLine),
      ...(senses.length > MOST_SENSES ? [`      and ${senses.length - MOST_SENSES} more, with --json`] : []),
    ]),
  ];
}
