import type { Paragraph } from '../../core/page/page.ts';
import { bothSides, LANGUAGES, type Language, type Sides } from '../../core/text/language.ts';
import { splitSentences } from '../../core/text/sentences.ts';
import { textOf } from '../../core/text/span.ts';
import type { Dice } from './dice.ts';
import type { Example } from './example.ts';

type Row = Sides<string>;

const JOINER = { en: ' ', ja: '' };
const ASIDES: Sides<string[]> = {
  en: ['$', '$', 'Image: $', 'Update: $'],
  ja: ['$', '$', '（訳注：$）', '※$', '写真：$'],
};
const TITLE_KINDS = ['heading', 'heading', 'heading', 'text'] as const;
const SHORT_KINDS = ['heading', 'cell', 'item', 'text'] as const;
const LONGEST_HEADING = 70;

const joined = (rows: Row[], side: Language): string => rows.map((row) => row[side]).join(JOINER[side]);

/** Pours translations into two pages as a translator and two templates might, and so knows the right answer. */
export class PageMaker {
  private readonly dice: Dice;
  /** Text from other documents, for whatever is not the article. */
  private readonly strangers: Row[];
  private readonly paragraphs: Sides<Paragraph[]> = { en: [], ja: [] };
  private readonly beads: Example['beads'] = [];
  private readonly habits: Record<'joins' | 'regroups' | 'omits' | 'adds', number> &
    Record<'isPlain' | 'hasSiblings' | 'sharesTemplate' | 'quotes', boolean>;

  constructor(dice: Dice, strangers: Row[]) {
    this.dice = dice;
    this.strangers = strangers;
    const isPlain = dice.chance(0.2);
    const isFaithful = dice.chance(isPlain ? 0.7 : 0.25);
    this.habits = {
      isPlain,
      hasSiblings: dice.chance(0.75),
      sharesTemplate: dice.chance(isFaithful ? 0.8 : 0.4),
      quotes: dice.chance(0.04),
      joins: isPlain ? 0 : dice.pick([0, 0.15, 0.4]),
      regroups: isFaithful && !isPlain ? dice.pick([0, 0, 0.1]) : dice.pick([0.03, 0.15, 0.25, 0.35]),
      omits: isFaithful ? 0 : dice.pick([0.03, 0.1, 0.2]),
      adds: isFaithful ? 0 : dice.pick([0.03, 0.08, 0.15]),
    };
  }

  /** Where `unrelated` is given, the Japanese page translates that instead. */
  make(rows: Row[], unrelated?: Row[]): Pick<Example, 'pages' | 'beads'> {
    const { dice } = this;
    const translated = dice.chance(0.15) ? Math.ceil(rows.length * (0.3 + 0.5 * dice.next())) : rows.length;
    this.addFurniture(1);
    if (unrelated)
      for (const side of LANGUAGES)
        for (const row of side === 'en' ? rows : unrelated) this.add(side, row[side]);
    else
      for (let next = 0; next < translated; ) next += this.addBead(rows.slice(next, translated), next === 0);
    if (!unrelated) for (const row of rows.slice(translated)) this.add('en', row.en);
    this.addFurniture(3);
    const title = (side: Language): string => (this.habits.isPlain ? '' : (rows[0]?.[side] ?? ''));
    const pages = bothSides((side) => ({
      url: 'made',
      title: title(side),
      fingerprint: '',
      paragraphs: this.paragraphs[side],
    }));
    return { pages, beads: this.beads };
  }

  private pathOf(kind: Paragraph['kind'], side: Language): string {
    return this.habits.sharesTemplate ? kind : `${side} ${kind}`;
  }

  private add(side: Language, text: string, traits: Partial<Paragraph> = {}): void {
    const { isPlain, hasSiblings } = this.habits;
    const { siblingShare = 0, ...markup } = traits;
    const siblings = hasSiblings && {
      siblingShare,
      inNearestSibling: siblingShare > 0 && this.dice.chance(0.3 + siblingShare),
    };
    this.paragraphs[side].push({
      text,
      kind: 'text',
      ...(!isPlain && { path: this.pathOf('text', side), container: 0, ...markup, ...siblings }),
    });
  }

  /** Adds one pair, or one omission, from the first rows. Returns how many it used. */
  private addBead(rows: Row[], isFirst: boolean): number {
    const { dice, habits } = this;
    const [row] = rows as [Row];
    const isHeading =
      row.en.length < LONGEST_HEADING * (isFirst ? 2 : 1) &&
      !/[.:"”]$/.test(row.en) &&
      (isFirst || dice.chance(0.8));
    if (!isFirst) this.addAsides();
    if (!isFirst && dice.chance(habits.omits)) {
      const side = dice.chance(0.85) ? 'en' : 'ja';
      this.add(side, row[side]);
      return 1;
    }
    const { used, bead } = isHeading
      ? { used: 1, bead: bothSides((side) => [row[side]]) }
      : this.shaped(rows);
    // A real heading, or a manual's stock sentence, can recur on every sibling.
    const recurs = dice.chance(isHeading ? 0.15 : habits.omits ? 0 : 0.03);
    const siblingShare = recurs ? Math.min(1, 1.3 * dice.next()) : 0;
    const kind = isHeading ? dice.pick(isFirst ? TITLE_KINDS : SHORT_KINDS) : 'text';
    if (habits.quotes) for (const text of bead.en) this.add('ja', text);
    for (const side of LANGUAGES) {
      for (const text of bead[side])
        this.add(side, text, { kind, siblingShare, path: this.pathOf(kind, side) });
    }
    this.beads.push(bead);
    return used;
  }

  private shaped(rows: Row[]): { used: number; bead: Sides<string[]> } {
    const { dice, habits } = this;
    const cut = (taken: Row[], side: Language, at: number): string[] => [
      joined(taken.slice(0, at), side),
      joined(taken.slice(at), side),
    ];
    if (!dice.chance(habits.regroups)) {
      const taken = rows.slice(0, dice.chance(habits.joins) ? 2 + dice.below(2) : 1);
      return { used: taken.length, bead: bothSides((side) => [joined(taken, side)]) };
    }
    if (rows.length >= 3 && dice.chance(0.02)) {
      const at = 1 + dice.below(2);
      return {
        used: 3,
        bead: { en: cut(rows.slice(0, 3), 'en', at), ja: cut(rows.slice(0, 3), 'ja', 3 - at) },
      };
    }
    const divided = dice.pick(LANGUAGES);
    const first = joined(rows.slice(0, 1), divided);
    const sentences = splitSentences(first, divided).map((span) => textOf(first, span));
    const bySentence = sentences.length > 1 && sentences.length <= 5;
    const taken = rows.slice(0, bySentence ? 1 : dice.pick([2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4, 5]));
    const parts = bySentence ? sentences : taken.map((row) => row[divided]);
    return {
      used: taken.length,
      bead: bothSides((side) => (side === divided ? parts : [joined(taken, side)])),
    };
  }

  private addAsides(): void {
    const { dice, habits, strangers } = this;
    for (const side of LANGUAGES)
      if (dice.chance(habits.adds))
        this.add(
          side,
          dice.pick(ASIDES[side]).replace('$', () => dice.pick(strangers)[side]),
        );
    if (habits.isPlain || !habits.hasSiblings || !dice.chance(habits.adds / 3)) return;
    const promotion = dice.pick(strangers);
    for (const side of LANGUAGES)
      if (dice.chance(0.55)) this.add(side, promotion[side], { siblingShare: 1 - dice.next() ** 3 / 2 });
  }

  /** Notices and teasers, which translate each other and yet are no pairs, and comments, which do not. */
  private addFurniture(blocks: number): void {
    const { dice, habits, strangers } = this;
    for (let block = habits.isPlain ? 0 : dice.below(blocks + 1); block > 0; block--) {
      const type = dice.pick(['notice', 'teaser', 'comment'] as const);
      const region = dice.chance(0.3) && { region: 'navigation' as const };
      const traits = { container: 1 + dice.below(1000), path: dice.pick(['p', 'li', 'div']), ...region };
      for (let count = 1 + dice.below(type === 'notice' ? 2 : 5); count > 0; count--) {
        const row = dice.pick(strangers);
        for (const side of LANGUAGES.filter(() => dice.chance(0.8))) {
          if (type === 'comment') this.add(side, dice.pick(strangers)[side], traits);
          else if (type === 'notice') this.add(side, row[side], { ...traits, siblingShare: 1 });
          else
            this.add(side, row[side], {
              ...traits,
              linkShare: 1,
              links: [side],
              siblingShare: dice.pick([0, dice.next()]),
            });
        }
      }
    }
  }
}
