import type { VNode } from 'preact';
import { isWebAddress } from '../../core/page/site.ts';
import type { Language } from '../../core/text/language.ts';

interface PageLinkProps {
  url: string;
  text: string;
  language?: Language;
  /** Words of the page to scroll to. */
  quote?: string;
}

/** Only a web address becomes a link: an imported file may hold any other kind. */
export function PageLink({ url, text, language, quote }: PageLinkProps): VNode {
  if (!isWebAddress(url)) return <span lang={language}>{text}</span>;
  const fragment = quote
    ? `${url.includes('#') ? '' : '#'}:~:text=${encodeURIComponent(quote.toWellFormed()).replaceAll('-', '%2D')}`
    : '';
  return (
    <a href={url + fragment} target="_blank" rel="noreferrer" lang={language} title={url}>
      {text}
    </a>
  );
}
