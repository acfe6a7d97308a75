export const isWebAddress = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

/** The host that a page belongs to. Empty where it has no web address. */
export const siteOf = (url: string): string => (isWebAddress(url) ? new URL(url).host : '');

export const originOf = (url: string): string => (isWebAddress(url) ? new URL(url).origin : '');

export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

/** Where a link leads, unless that is a script, a mail address or nowhere. */
export function resolveLink(href: string, base: string): string | undefined {
  try {
    const url = new URL(href, base || undefined);
    return /^(?:https?|file):$/.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}
