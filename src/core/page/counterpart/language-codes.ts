import { type Language, otherLanguage, type Sides } from '../../text/language.ts';
import type { ScoredGuess } from './guess.ts';

/** Codes that stand for each other in an address, likeliest first. */
const CODES: Sides<string>[] = [
  { en: 'en-us', ja: 'ja-jp' },
  { en: 'en_us', ja: 'ja_jp' },
  { en: 'english', ja: 'japanese' },
  { en: 'eng', ja: 'jpn' },
  { en: 'en', ja: 'ja' },
  { en: 'en', ja: 'jp' },
  { en: 'en-US', ja: 'ja' },
  { en: 'en-us', ja: 'ja' },
  { en: 'en', ja: 'ja-JP' },
  { en: 'us', ja: 'jp' },
  { en: 'e', ja: 'j' },
];

/** en-US and EN keep their capitals. */
function casedLike(code: string, model: string): string {
  if (model === model.toUpperCase()) return code.toUpperCase();
  if (!/[-_]/.test(model)) return code;
  return code.replace(/(?<=[-_]).+/, (region) =>
    /[A-Z]$/.test(model) ? region.toUpperCase() : region.toLowerCase(),
  );
}

/** Each code may be swapped or dropped, and a folder's need not go the same way as a file name's. */
function rewritten(rest: string, from: string, to: string): string[] {
  const folder = new RegExp(`/(${from})(?=[/?#]|$)`, 'i');
  const suffix = new RegExp(`([._-])(${from})(?=[./?#]|$)`, 'i');
  const query = new RegExp(`(?<=[?&](?:lang|language|locale|hl|lng|l)=)${from}(?=[&#]|$)`, 'i');
  const inFolder = [
    rest.replace(folder, (_, code: string) => `/${casedLike(to, code)}`),
    rest.replace(folder, ''),
  ];
  const swapped = inFolder.map((each) =>
    each.replace(suffix, (_, mark: string, code: string) => mark + casedLike(to, code)),
  );
  const dropped = inFolder.map((each) => each.replace(suffix, ''));
  return [...swapped, ...dropped].map((each) => each.replace(query, to)).filter((each) => each !== rest);
}

/** The address with a folder for the language added: at the top, one level down, or around the file. */
function inFolders(rest: string, code: string): string[] {
  const [, path = '', tail = ''] = /^([^?#]*)(.*)$/s.exec(rest) ?? [];
  const steps = path.split('/');
  const levels = new Set([1, 2, steps.length - 1].filter((level) => level < steps.length));
  return [...levels].map((level) => steps.toSpliced(level, 0, code).join('/') + tail);
}

/** Where a site that leaves its first language unmarked may keep the other. */
const marked = ({ pathname, search, hash }: URL, code: string): string[] => [
  ...inFolders(pathname + search + hash, code),
  pathname.replace(/\.\w+$/, `.${code}$&`) + search + hash,
];

/** Some sites mark a translation twice: x.en.html has ja/x.ja.html. */
function markedTwice(rest: string, wanted: Language): string[] {
  const own = otherLanguage(wanted);
  const swapped = rest.replace(new RegExp(`(?<=[._-])${own}(?=[.?#]|$)`), wanted);
  return swapped === rest || rest.includes(`/${own}/`) ? [] : inFolders(swapped, wanted);
}

function otherHosts({ protocol, host, pathname, search, hash }: URL, wanted: Language): string[] {
  const code = wanted === 'en' ? /^(?:ja|jp)\.(?=.+\.)/ : /^en\.(?=.+\.)/;
  if (!code.test(host)) return [];
  return [`${wanted}.`, 'www.', ''].map(
    (label) => `${protocol}//${host.replace(code, label)}${pathname}${search}${hash}`,
  );
}

/** The address with its language code changed, dropped or added. */
export function addressGuesses(address: string, wanted: Language): ScoredGuess[] {
  const url = new URL(address);
  const rest = url.pathname + url.search + url.hash;
  const changed = CODES.flatMap((codes) => rewritten(rest, codes[otherLanguage(wanted)], codes[wanted]));
  const guesses = (urls: string[], score: number): ScoredGuess[] =>
    urls.map((each) => ({ url: each, ground: 'address', score }));
  const onSite = (paths: string[]): string[] => paths.map((path) => new URL(url.origin + path).href);
  const hosts = otherHosts(url, wanted);
  return [
    ...guesses(onSite(changed), 70),
    ...guesses(onSite(markedTwice(rest, wanted)), 65),
    ...guesses(hosts, 55),
    ...guesses(changed.length || hosts.length ? [] : onSite(marked(url, wanted)), 30),
  ];
}
