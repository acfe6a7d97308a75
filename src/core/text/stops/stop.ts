/** A place where a sentence may end. */
export interface Stop {
  end: number;
  /** Whether it does, as far as this text alone can tell. */
  isEnd: boolean;
  /** Whether a translation may show otherwise. */
  isAmbiguous: boolean;
}

export type Verdict = Omit<Stop, 'end'> | undefined;

export const ENDS: NonNullable<Verdict> = { isEnd: true, isAmbiguous: false };
export const LIKELY: NonNullable<Verdict> = { isEnd: true, isAmbiguous: true };
export const UNLIKELY: NonNullable<Verdict> = { isEnd: false, isAmbiguous: true };

export const LONGEST_CLUE = 32;

/** The number of a heading or an item, alone or after its label: 4.2, B, IV, Step 3. */
export const ITEM_NUMBER =
  /^(?:(?:[Cc]hapter|Section|Part|Step|Figure|Table|Listing|Example|Appendix|Article|Lesson|Exercise|Question|Rule|Note|[図表例問])\s?)?(?:[A-Z]?\p{Nd}{1,3}|[A-Z]|[IVX]{2,4})(?:[.．-]\p{Nd}{1,3})*$/u;

/** Names that end with an exclamation mark. */
export const EXCLAIMED_NAME = /(?:Yahoo|Jeopardy|Joomla|Wham|Yum)$/;

/** Marks of notes, which belong to the sentence before them. */
export const NOTE_MARKS =
  '(?:[[［](?:\\p{Nd}{1,3}|[a-z]|[a-z]+ [a-z\\d]+\\??|[注註要][^\\]］]{0,6})[\\]］]|[⁰¹²³⁴-⁹†‡]+)*';
