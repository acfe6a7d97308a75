export const isWebAddress = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

/** The host that a page belongs to. Empty where it has no web address. */
export const siteOf = (url: string): string => (isWebAddress(url) ? new URL(url).host : '');
