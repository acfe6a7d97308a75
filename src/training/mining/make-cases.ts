import { toHiragana } from 'wanakana';
import type { WordPair } from '../../core/lexicon/user-words.ts';
import { findMentions } from '../../core/terms/mining/mentions.ts';
import type { JapaneseAnalyser } from '../../core/text/japanese.ts';
import { romanise } from '../../core/text/romaji.ts';
import { splitSentences } from '../../core/text/sentences.ts';
import { textOf } from '../../core/text/span.ts';
import { seededRandom } from '../model/sampling.ts';
import type { MiningCase } from './cases.ts';
import { FREE_WORDINGS, GLOSSING, ROWS, SILENT, SILENT_LINES, TITLE_PAGES, TITLED } from './frames.ts';

const capitalised = (text: string): string => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

/** Makes the cases that real training text lacks, from its own pairs and sentences: untidy ones, and silent ones. */
export class CaseMaker {
  private readonly random = seededRandom(1);
  private readonly real: MiningCase[];
  private readonly analyse: JapaneseAnalyser;
  private readonly pairs: WordPair[];
  private readonly sentences: string[];
  private readonly nouns: string[];

  constructor(real: MiningCase[], dictionaryPairs: WordPair[], analyse: JapaneseAnalyser) {
    this.real = real;
    this.analyse = analyse;
    const pairs = real.map(({ term, answers, kind }) => ({ en: term, ja: answers[0] ?? '', kind }));
    const titles = pairs.filter(({ kind }) => kind === 'title');
    const romanised = titles
      .map(({ ja }) => ({ ja, en: this.romanised(ja) }))
      .filter(({ en }) => /^[\w ]+$/.test(en));
    this.pairs = [...pairs, ...titles, ...romanised, ...dictionaryPairs];
    this.sentences = real
      .flatMap(({ texts: [text = ''] }) => splitSentences(text, 'ja').map((span) => textOf(text, span)))
      .filter((sentence) => /^[^a-z]{10,80}。$/i.test(sentence));
    this.nouns = this.sentences
      .slice(0, 500)
      .flatMap((sentence) => sentence.match(/(?<=[はをがのにと、])[一-鿿ァ-ヺー]{2,7}(?=[はをがの])/g) ?? []);
  }

  make(): MiningCase[] {
    const untidy = this.pairs.flatMap((pair) => [this.inProse(pair, GLOSSING), this.inList(pair)]);
    const silent = this.pairs.map((pair) =>
      this.random() < 0.7 ? this.inProse(pair, SILENT) : this.onLines(pair, this.pick(SILENT_LINES)),
    );
    const titled = this.pairs.map((pair) => this.asTitle(pair));
    return [...untidy, ...titled, ...silent, ...this.real.flatMap((each) => this.silenced(each) ?? [])];
  }

  private pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)] as T;
  }

  private readingOf(ja: string): string[] {
    return this.analyse(ja).map(({ reading, surface }) => reading || surface);
  }

  /** As fans write a title: 君と僕 is Kimi to Boku. */
  private romanised(ja: string): string {
    const words = this.readingOf(ja).map(romanise);
    return words.map((word) => (word.length > 2 ? capitalised(word) : word)).join(' ');
  }

  private fill(frame: string, pair: WordPair): string {
    const others = Array.from({ length: 4 }, () => this.pick(this.pairs));
    const used = { e: 0, j: 0 };
    const slots: Record<string, () => string | undefined> = {
      E: () => pair.en,
      J: () => pair.ja,
      R: () =>
        toHiragana(this.readingOf(pair.ja).join(''), { passRomaji: true, convertLongVowelMark: false }),
      e: () => others[used.e++]?.en,
      j: () => others[used.j++]?.ja,
      Y: () => String(1950 + Math.floor(this.random() * 75)),
      C: () => /^.{2,30}[はもでに、]/.exec(this.pick(this.sentences))?.[0],
      N: () => this.pick(this.nouns),
    };
    return frame.replace(/\{(\w)\}/g, (_, slot: string) => slots[slot]?.() ?? '');
  }

  private caseOf(pair: WordPair, frame: string, around: (text: string) => string): MiningCase {
    const answers = frame.includes('{J}') ? [pair.ja] : [];
    return {
      term: pair.en,
      answers,
      texts: [around(this.fill(frame, pair))],
      kind: answers.length ? 'untidy' : 'silent',
    };
  }

  private sentence(): string {
    return this.random() < 0.7 ? this.pick(this.sentences) : '';
  }

  private inProse(pair: WordPair, frames: string[]): MiningCase {
    return this.caseOf(pair, this.pick(frames), (text) => this.sentence() + text + this.sentence());
  }

  private onLines(pair: WordPair, frame: string): MiningCase {
    return this.caseOf(pair, frame, (text) => `${this.sentence()}\n${text}\n${this.sentence()}`);
  }

  /** Half of the titles are given words that the English lacks, as a free translation has. */
  private asTitle({ en, ja }: WordPair): MiningCase {
    const wording = this.random() < 0.5 ? '{J}' : this.pick(FREE_WORDINGS);
    const pair = {
      en: this.random() < 0.3 ? en.toUpperCase() : capitalised(en),
      ja: this.fill(wording, { en, ja }),
    };
    return this.random() < 0.6
      ? this.inProse(pair, TITLED)
      : this.caseOf(pair, this.pick(TITLE_PAGES), String);
  }

  private inList(pair: WordPair): MiningCase {
    const frame = this.pick(ROWS);
    if (this.random() < 0.35) return this.onLines(pair, frame);
    const row = (): string => this.fill(frame, this.pick(this.pairs));
    const rows = (): string[] => Array.from({ length: Math.floor(this.random() * 4) }, row);
    return this.caseOf(pair, frame, (text) => [...rows(), text, ...rows()].join('\n'));
  }

  /** A real passage with the term in its translation's place, or asked for only a piece of a long term. */
  private silenced({ term, answers, texts: [text = ''] }: MiningCase): MiningCase | undefined {
    const words = term.split(' ');
    const piece = this.pick(words);
    if (words.length > 2 && piece.length > 3 && findMentions(text, piece).length === 1) {
      if (this.random() < 0.6) return { term: piece, answers: [], texts: [text], kind: 'silent' };
    }
    const glossed = [`${answers[0]}(${term})`, `${answers[0]}（${term}）`].find((each) =>
      text.includes(each),
    );
    if (!glossed) return undefined;
    const bare = answers.reduce(
      (rest, answer) => rest.replaceAll(answer, 'それ'),
      text.replace(glossed, () => term),
    );
    return { term, answers: [], texts: [bare], kind: 'silent' };
  }
}
