import type { Label, PartOfSpeech } from '../../core/lexicon/labels.ts';
import type { SenseRow } from './sense-rows.ts';

const LABELS: [RegExp, Label][] = [
  [/軽べつ|軽蔑|侮蔑|差別|蔑称/, 'derogatory'],
  [/卑語|《卑》|タブー/, 'vulgar'],
  [/《[^》]{0,4}(?:古|廃)[^》]{0,2}》/, 'archaic'],
  [/《[^》]{0,4}まれ[^》]{0,2}》/, 'rare'],
  [/《[^》]{0,4}俗[^》]{0,2}》/, 'slang'],
  [/《[^》]{0,4}[文詩]》/, 'literary'],
  [/《[^》]{0,4}話》/, 'colloquial'],
];
const REMARK = /《[^《》]*》|\([^()]*\)|（[^（）]*）|\{[^{}]*\}/g;
const ARGUMENT = /^.*(?:〈[^〉]*〉|…)』?(?:に対して|について|から|より|[をにがとへでの](?![ぁ-ん]{0,1}$))?/;
const TRANSLATION = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー々・\d]{1,14}$/u;
// One kana, or alternatives that share an ending.
const NO_WORD = /^[ぁ-ん]$|[^ァ-ー]・|・[^ァ-ー]/;
const CROSS_REFERENCE = /^=?\s*([a-z][a-z' .-]*?)\s*\d?$/i;
const ABOUT_A_FORM =
  /[a-z]』?\s*(?:\([^)]*\))?の\s*(?:過去|複数|比較級|最上級|現在分詞|三人称|短縮|略|化学記号)/i;
const LONGEST_NOTE = 24;

function withoutRemarks(text: string): string {
  const stripped = text.replace(REMARK, '');
  return stripped === text ? text : withoutRemarks(stripped);
}

/** EJDict gives no part of speech, but the Japanese wording shows it. */
function partOf(sense: string, translations: string[], headword: string): PartOfSpeech {
  const share = (pattern: RegExp): number =>
    translations.filter((text) => pattern.test(text)).length / translations.length;
  if (/〈[CU]〉/.test(sense) || share(/(?:こと|もの)$/) > 0) return 'noun';
  if (/..[ai]ble$/.test(headword) && share(/[るいなの]$/) > 0) return 'adjective';
  if (headword.endsWith('ly') && share(/[にくてとでも]$/) >= 0.5) return 'adverb';
  if (
    share(
      /(?:[なのただ]|[しなきかさたろわるつくよ]い|[高低長短強弱良悪多深浅広狭早速遅重軽若古暗白黒赤青近遠太細厚薄暑寒熱安鋭鈍固堅硬]い|[でてのが](?:いる|ある)|できる)$/,
    ) > 0.5
  )
    return 'adjective';
  if (share(/[うくぐすつぬぶむる]$/) >= 0.5) return 'verb';
  if (share(/[にてとで]$/) >= 0.5) return 'adverb';
  return /^[A-Z]/.test(headword) ? 'name' : 'noun';
}

/** A sense's wordings, each without the arguments that it takes. A main one begins with "*". */
function translationsIn(sense: string): string[] {
  return withoutRemarks(sense.replace(/〈[CU]〉/g, ''))
    .replace(/\[[^\]]*\]/g, '')
    .replace(/〈[^〉]*〉/g, '〈〉')
    .split(/[,;:、，；]/)
    .flatMap((wording) => {
      // "どんなに…でも" is a pattern, and no word.
      if (/[^\s『〉をにがと]…/.test(wording)) return [];
      // An abbreviation is first spelt out in English.
      const text = wording
        .replace(/^[a-z .'&-]{6,}/i, '')
        .replace(ARGUMENT, '')
        .replace(/[『』\s]/g, '')
        .replace(/^を|^[のが](?=\p{sc=Han}{2})/u, '');
      return TRANSLATION.test(text) && !NO_WORD.test(text)
        ? [(wording.includes('『') ? '*' : '') + text]
        : [];
    });
}

/** Senses are divided by " / ", and in some long entries by a dot after a word that is not katakana. */
const sensesIn = (text: string): string[] =>
  text.split(' / ').flatMap((part) => {
    const hidden = part.replace(/\([^()]*\)|〈[^〉]*〉|《[^》]*》/g, (remark) =>
      remark.replaceAll('・', '･'),
    );
    return hidden.split(/(?<=[ぁ-ん』》)])・/).map((sense) => sense.replaceAll('･', '・'));
  });

/** The senses in EJDict's rows. What is a definition rather than a translation is left out. */
export function ejdictSenses(rows: string[][]): SenseRow[] {
  const byHeadword = new Map(
    rows.flatMap(([all = '', text = '']) => all.split(/, ?/).map((headword) => [headword, text])),
  );
  return rows.flatMap(([headwords = '', given = '']) => {
    const text = byHeadword.get(CROSS_REFERENCE.exec(given)?.[1] ?? '') ?? given;
    return headwords.split(/, ?/).flatMap((headword) =>
      sensesIn(text).flatMap((sense): SenseRow[] => {
        const translations =
          ABOUT_A_FORM.test(withoutRemarks(sense)) || /《[^》]*(?:関係|制限用法)/.test(sense)
            ? []
            : translationsIn(sense);
        const note =
          /^[^(\p{sc=Han}ぁ-ー]*\(([^()…a-z]+)\)/u.exec(sense.replace(/《[^》]*》|〈[CU]〉/g, ''))?.[1] ?? '';
        const remarks = sense.match(/《[^》]*》/g)?.join('') ?? '';
        const labels = LABELS.filter(([pattern]) => pattern.test(remarks)).map(([, label]) => label);
        if (!translations.length) return [];
        const part = partOf(sense, translations, headword);
        return [
          {
            headword,
            source: 'ejdict',
            part,
            labels,
            note: note.length > LONGEST_NOTE ? '' : note,
            translations,
          },
        ];
      }),
    );
  });
}
