const KATAKANA_WORD = /^[ァ-ヺ][ァ-ヺー・＝= ]*$/;
const E_ROW = 'エケセテネヘメレゲゼデベペェ';
const O_ROW = 'オコソトノホモヨロゴゾドボポォョ';
const I_ROW = 'イキシチニヒミリギジビピィ';
const SILENT = 'ーッ・＝=゠';
const AFTER_V: Record<string, string> = { ァ: 'バ', ィ: 'ビ', ェ: 'ベ', ォ: 'ボ' };
const PLAIN: Record<string, string> = {
  ァ: 'ア',
  ィ: 'イ',
  ゥ: 'ウ',
  ェ: 'エ',
  ォ: 'オ',
  ヂ: 'ジ',
  ヅ: 'ズ',
  ヰ: 'イ',
  ヱ: 'エ',
};

export const isKatakana = (text: string): boolean => KATAKANA_WORD.test(text);

export const katakanaOf = (text: string): string =>
  text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

/** What the character at `index` contributes to the folded spelling: one character or none. */
export function foldKatakanaAt(text: string, index: number): string {
  const letter = text.charAt(index);
  const before = text.charAt(index - 1) || ' ';
  if (SILENT.includes(letter)) return '';
  if (letter === 'ヴ') return AFTER_V[text.charAt(index + 1)] ?? 'ブ';
  if (before === 'ヴ' && letter in AFTER_V) return '';
  if ((letter === 'イ' && E_ROW.includes(before)) || (letter === 'ウ' && O_ROW.includes(before))) return '';
  if (letter === 'ヤ' && I_ROW.includes(before)) return 'ア';
  return PLAIN[letter] ?? letter;
}

/**
 * One spelling for all the variants of a katakana word: ヴェトナム and ベトナム, インターフェイス and インタフェース.
 * Asari et al., 4.2.1, generate the variants; folding both words finds the same matches with one look-up.
 */
export function foldKatakana(text: string): string {
  let folded = '';
  for (let i = 0; i < text.length; i++) folded += foldKatakanaAt(text, i);
  return folded;
}

// In short words a long or doubled sound makes another word: ビル and ビール, バグ and バッグ.
const SHORTEST_FREELY_SPELT = 4;

const rhythmOf = (text: string): string =>
  [...text.replace(/[・＝=゠ ]/g, '').replace(/ヴ[ァィェォ]/g, 'ブ')]
    .map((letter, index, letters) => {
      if (letter === 'ッ') return 'q';
      return foldKatakanaAt(letters.join(''), index) ? 'x' : '-';
    })
    .join('');

/** Whether two spellings are one word. */
export function areVariants(a: string, b: string): boolean {
  const folded = foldKatakana(a).replaceAll(' ', '');
  if (folded !== foldKatakana(b).replaceAll(' ', '')) return false;
  if (folded.length >= SHORTEST_FREELY_SPELT) return true;
  // サーバ is サーバー, but カラ is not カラー.
  const [first, second] = [a, b].map((text) => rhythmOf(text).replace(/(?<=...)-$/, ''));
  return first === second;
}
