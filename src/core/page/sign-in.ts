import type { Document } from './document.ts';

const SIGN_IN_ADDRESS =
  /(?:^|[/.])(?:wp-)?(?:log[-_]?[io]n|sign[-_]?in|sso|oauth2?|auth(?:orize)?)(?:[/.]|$)/i;
const ASKS_TO_SIGN_IN =
  /(?:sign|log) ?in to (?:read|continue|view|see)|please (?:sign|log) ?in|ログイン(?:してください|して続き|が必要)/i;

export function isSignInAddress(url: string): boolean {
  const { hostname, pathname } = new URL(url);
  return SIGN_IN_ADDRESS.test(hostname + pathname);
}

export const asksToSignIn = ({ page, hasPasswordField }: Document): boolean =>
  hasPasswordField || page.paragraphs.some(({ text }) => ASKS_TO_SIGN_IN.test(text));
