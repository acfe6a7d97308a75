import * as v from 'valibot';

export const LANGUAGES = ['en', 'ja'] as const;
export const languageSchema = v.picklist(LANGUAGES);
export type Language = v.InferOutput<typeof languageSchema>;

/** One value for each side of a translation. */
export type Sides<T> = Record<Language, T>;

export const JAPANESE_LETTER = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;

export const otherLanguage = (language: Language): Language => (language === 'en' ? 'ja' : 'en');

export const bothSides = <T>(make: (language: Language) => T): Sides<T> => ({
  en: make('en'),
  ja: make('ja'),
});

/** The language of a term or a query. One kana or kanji decides, as in "root 権限". */
export const languageOfTerm = (text: string): Language => (JAPANESE_LETTER.test(text) ? 'ja' : 'en');
