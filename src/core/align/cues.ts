import type { Language, Sides } from '../text/language.ts';

// The small words that a translation keeps when it keeps little else, as in a line of dialogue.
const CUES: Sides<string>[] = [
  { en: "i|i'm|i've|i'll|i'd|me|my|we|us|our", ja: '私|僕|俺|わたし|あたし|ぼく|おれ|わし|我々|われわれ' },
  { en: "you|you're|you've|you'll|your", ja: 'あなた|あんた|君|きみ|お前|おまえ|貴方' },
  { en: 'she|her', ja: '彼女' },
  { en: 'he|him|his|they|them', ja: '彼' },
  { en: "not|never|cannot|nothing|nobody|[a-z]+n't", ja: 'ない|ません|なかっ|なく|ねえ' },
  { en: 'why', ja: 'なぜ|何故|どうして|なんで' },
  { en: 'what', ja: '何|なに|なんだ|なんて|どんな' },
  { en: 'who|whom', ja: '誰|だれ|どなた' },
  { en: 'where', ja: 'どこ|何処' },
  { en: 'how', ja: 'どう|どの|いかが|方法' },
  { en: 'yes|yeah|sure|okay', ja: 'はい|ええ|うん|もちろん' },
  { en: 'no', ja: 'いいえ|いや|いえ|ううん' },
  { en: 'oh|ah|well', ja: 'ああ|おお|まあ|あら|おや' },
  { en: 'but|however|though', ja: 'しかし|でも|だが|けれど|けど|ただし|ですが' },
  { en: 'if|unless|when', ja: 'もし|なら|たら|れば|場合|とき' },
];

const PATTERNS: Sides<RegExp> = {
  en: new RegExp(
    `\\b(?:${CUES.map(({ en }) => `(${en.replaceAll("'", "['’]")})`).join('|')})(?![\\w'’])`,
    'gi',
  ),
  ja: new RegExp(CUES.map(({ ja }) => `(${ja})`).join('|'), 'g'),
};
const SIGNS = [/[!！]/, /[?？]/, /\.\s?\.\s?\.|…|・・|‥/, /[—―─]/];
// A longer text has nearly all of them.
const LONGEST = { en: 240, ja: 120 };

/** A bit for each kind of small word or sign that a text has. */
export function cuesOf(whole: string, language: Language): number {
  const text = whole.slice(0, LONGEST[language]);
  const pattern = PATTERNS[language];
  let cues = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    cues |= 1 << (match.indexOf(match[0], 1) - 1);
  SIGNS.forEach((sign, place) => {
    if (sign.test(text)) cues |= 1 << (CUES.length + place);
  });
  return cues;
}
