/**
 * Whether a machine's translation stands in place of the page's own text, or beside it. `leavesNoMark` is for
 * Firefox, whose translator changes nothing but the text and `lang`.
 */
export async function isMachineTranslated(leavesNoMark: boolean): Promise<boolean> {
  // Chrome and Google's widget, then Google's proxy.
  const WHOLE_PAGE =
    'html.translated-ltr, html.translated-rtl, html[lang*="-x-mtfrom-"], meta[http-equiv="X-Translated-By" i]';
  // Google, Edge, Yandex, Firefox while it works, and Immersive Translate.
  const PASSAGE = `font[style*="vertical-align"] > font[style*="vertical-align"], [_msttexthash], ya-tr-span,
    [data-moz-translations-id], .immersive-translate-target-wrapper`;
  const MOST_OF_PAGE = 0.5;
  const LEAST_FOREIGN = 0.05;
  if (document.querySelector(WHOLE_PAGE) || location.hostname.endsWith('.translate.goog')) return true;

  const textOf = (node: Node | null): string => node?.textContent?.replace(/\s+/g, '') ?? '';
  const marked = [...document.querySelectorAll(PASSAGE)]
    .filter((element) => !element.parentElement?.closest(PASSAGE))
    .map(textOf);
  if (!marked.length && !leavesNoMark) return false;

  // Authors paste such marks into their own pages, so the page is compared with what was served. No request is made.
  const served = await fetch(location.href, { cache: 'only-if-cached', mode: 'same-origin' })
    .then(async (response) => {
      const html = new TextDecoder(document.characterSet).decode(await response.arrayBuffer());
      return response.ok ? new DOMParser().parseFromString(html, 'text/html') : undefined;
    })
    .catch(() => undefined);
  const servedText = textOf(served?.body ?? null) + textOf(served?.querySelector('title') ?? null);
  const code = [...document.querySelectorAll('body script, body style')].map(textOf).join('');
  const shareOf = (texts: string[]): number =>
    texts.join('').length / (textOf(document.body).length - code.length || 1);
  const foreign = marked.filter((text) => !servedText.includes(text));
  // A long page is translated as it scrolls into view, but its title at once.
  const hasTitle = [...document.querySelectorAll('title, h1')].some((title) =>
    foreign.includes(textOf(title)),
  );
  if (hasTitle || shareOf(foreign) >= LEAST_FOREIGN) return true;
  if (!served) return false;
  if (served.querySelector(PASSAGE) && shareOf(marked) >= MOST_OF_PAGE) return true;

  const languageOf = ({ documentElement }: Document): string =>
    documentElement.lang.slice(0, 2).toLowerCase();
  if (!leavesNoMark || languageOf(served) === languageOf(document)) return false;
  const blocksOf = (page: Document): string[] =>
    [...page.querySelectorAll('h1, h2, p')].map(textOf).filter(Boolean);
  const [before, now] = [blocksOf(served), blocksOf(document)];
  // A page that scripts draw was served without its paragraphs.
  const isSameShape = Math.abs(before.length - now.length) <= before.length / 4;
  const shown = new Set(now);
  return isSameShape && before.some((text) => !shown.has(text) && text.length > 40);
}
