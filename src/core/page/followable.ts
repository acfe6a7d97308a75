import type { Link } from './html.ts';
import { originOf, withoutFragment } from './site.ts';

const ACTION =
  'log[-_ ]?(?:out|off|in)|sign[-_ ]?(?:out|off|in|up)|delete|remove|destroy|edit|(?:un)?subscribe|vote|purge|revert|rollback|cart|checkout';
/** An action is a whole part of the path: /delete/7 acts, and /how-to-delete-files does not. */
const ACTING_PATH = new RegExp(
  `/(?:wp-)?(?:${ACTION}|admin)(?:\\.(?:php|cgi|aspx?|jsp|do))?(?:/|$)|log[-_]?out|sign[-_]?out`,
  'i',
);
const ACTING_QUERY = new RegExp(
  `${ACTION}|[?&;](?:action|act|cmd|do|op|replytocom|\\w*token|\\w*nonce)=`,
  'i',
);
const ACTING_LABEL = new RegExp(
  `^(?:${ACTION}|ログアウト|ログオフ|サインアウト|削除|編集|退会)(?:する)?$`,
  'i',
);
const OTHER_FILE =
  /\.(?:pdf|epub|ps|docx?|xlsx?|pptx?|zip|gz|tgz|bz2|xz|7z|exe|dmg|deb|rpm|iso|png|jpe?g|gif|webp|svg|ico|mp[34]|webm|css|js|json|xml|rss|rdf|atom|txt|[ch](?:pp)?)$/i;

/** Whether a link leads to a page, and fetching it changes nothing. */
export function isFollowable(url: string, label: string): boolean {
  if (!originOf(url)) return false;
  const { pathname, search } = new URL(url);
  return !(
    OTHER_FILE.test(pathname) ||
    ACTING_PATH.test(pathname) ||
    ACTING_QUERY.test(search) ||
    ACTING_LABEL.test(label)
  );
}

/** The other pages of its own origin that a page links to, each once, in the order of their links. */
export function pagesLinked(url: string, links: Link[]): string[] {
  const prefix = `${originOf(url)}/`;
  const verdicts = new Map<string, boolean>([[withoutFragment(url), false]]);
  for (const { url: target, text, hint } of links) {
    const page = withoutFragment(target);
    if (page.startsWith(prefix) && verdicts.get(page) !== false)
      verdicts.set(page, isFollowable(page, text || hint));
  }
  return [...verdicts].flatMap(([page, mayFollow]) => (mayFollow ? page : []));
}
