import type { Morpheme } from '../../text/japanese.ts';
import { isKatakana } from '../../text/katakana.ts';
import type { Lexicon } from '../lexicon.ts';
import type { JapaneseInflection } from '../lookup-result.ts';
import { distinctHeadwords, type Headword, plainHeadword } from './headword.ts';

// 明らかにした is 明らかにする far sooner than 明らか.
const SHORTER_WEIGHT = 0.15;
const MINOR_FORM_WEIGHT = 0.4;
const INFLECTIONS: Record<string, JapaneseInflection> = {
  た: 'past',
  ない: 'negative',
  ぬ: 'negative',
  ん: 'negative',
  ます: 'polite',
  です: 'polite',
  れる: 'passive',
  られる: 'passive',
  せる: 'causative',
  させる: 'causative',
  できる: 'potential',
  て: 'teForm',
  で: 'teForm',
  いる: 'progressive',
  てる: 'progressive',
  おる: 'progressive',
  たい: 'desire',
  ば: 'conditional',
  う: 'volitional',
};
const POTENTIAL = { from: 'えけげせてねべめれ', to: 'うくぐすつぬぶむる' };

export const conjugates = ({ pos }: Morpheme): boolean => pos === '動詞' || pos === '形容詞';

const isEnding = ({ pos, detail, lemma }: Morpheme): boolean =>
  pos === '助動詞' ||
  pos === '助詞' ||
  (pos !== '名詞' && ['非自立', '接尾'].includes(detail)) ||
  lemma === 'する' ||
  lemma === 'できる';

function inflectionsOf(last: Morpheme, endings: Morpheme[]): JapaneseInflection[] {
  const names = endings.flatMap(({ lemma, surface }): JapaneseInflection | [] => {
    if (/^[ただ]ら$/.test(surface)) return 'conditional';
    // The past ending is voiced in 読んだ.
    return lemma === 'だ' && last.pos === '動詞' ? 'past' : (INFLECTIONS[lemma] ?? []);
  });
  if (!names.length) return last.surface === last.lemma ? [] : ['stem'];
  return [...new Set(names)].filter((name, at, all) => name !== 'teForm' || all[at + 1] !== 'progressive');
}

/** The selection without more and more of its endings, each time in dictionary form. The longest is first. */
export function uninflections(text: string, { analyse }: Lexicon): Headword[] {
  // The tokeniser takes the ナ of ファナ for a particle.
  const morphemes = isKatakana(text) ? [] : analyse(text);
  const head = morphemes.findLastIndex((morpheme, index) => !index || !isEnding(morpheme));
  return morphemes
    .flatMap((last, index): Headword[] => {
      const isWordEnd = index === head || conjugates(last) || last.lemma === 'ない';
      if (index < head || !isWordEnd) return [];
      const stem = morphemes.slice(0, index).length ? text.slice(0, last.start) : '';
      const endings = morphemes.slice(index + 1);
      const isVerb = last.pos === '動詞' || ['する', 'できる'].includes(endings[0]?.lemma ?? '');
      const inflections = inflectionsOf(last, endings);
      return [{ text: stem + last.lemma, inflections, classes: isVerb ? ['verb'] : [], weight: 1 }];
    })
    .reverse();
}

/** 読める as 読む. The tokeniser takes it for a verb of its own. */
function withoutPotential({ text, inflections, ...rest }: Headword): Headword[] {
  const ending = text.endsWith('る') ? POTENTIAL.to[POTENTIAL.from.indexOf(text.at(-2) ?? ' ')] : undefined;
  return ending
    ? [{ ...rest, text: text.slice(0, -2) + ending, inflections: ['potential', ...inflections] }]
    : [];
}

/** The listed headwords that a Japanese selection may stand for, the likeliest first. */
export function japaneseHeadwords(text: string, lexicon: Lexicon): Headword[] {
  const isListed = (headword: Headword): boolean => lexicon.entries.japanese(headword.text).length > 0;
  const forms = uninflections(text, lexicon).filter((form) => form.text !== text);
  const listed = forms.filter(isListed);
  const [own] = lexicon.entries.japanese(text);
  if (!own && !listed.length) return uninflections(text, lexicon).flatMap(withoutPotential).filter(isListed);
  const isMinor = !own?.isCommon && listed[0]?.inflections.at(-1) === 'past';
  const first = own && !isMinor ? 1 : 0;
  return distinctHeadwords([
    ...(own ? [plainHeadword(text, isMinor ? MINOR_FORM_WEIGHT : 1)] : []),
    // 更に is no form of 更.
    ...listed
      .filter(({ inflections }) => !own || inflections.length)
      .map((form, place) => ({ ...form, weight: SHORTER_WEIGHT ** (first + place) })),
  ]);
}
