import { t } from '../i18n.ts';
import type { ArticleView, HeldPage } from '../messages.ts';

export function describeCorrections(
  { kept, lapsed }: ArticleView['corrections'] = { kept: 0, lapsed: 0 },
): string[] {
  return [...(kept ? [t('correctionsKept', kept)] : []), ...(lapsed ? [t('correctionsLapsed', lapsed)] : [])];
}

export const describeHeld = ({ side, reason, paragraphs }: HeldPage): string =>
  t(`held_${reason}`, t(`page_${side}`), paragraphs?.before ?? 0, paragraphs?.now ?? 0);
