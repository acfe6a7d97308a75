import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { isWebAddress } from '../../../core/page/site.ts';
import type { Context, ContextSide } from '../../../core/terms/lookup-result.ts';
import { type Language, otherLanguage } from '../../../core/text/language.ts';
import { textOf } from '../../../core/text/span.ts';
import { t } from '../../i18n.ts';
import { Marked } from '../../ui/Marked.tsx';
import { PageLink } from '../../ui/PageLink.tsx';

const SHOWN_AT_FIRST = 2;

const hasMore = ({ text, sentence }: ContextSide): boolean => textOf(text, sentence).trim() !== text.trim();

/** A sentence in both languages, which opens to its paragraph. */
export function ContextItem({ context, first }: { context: Context; first: Language }): VNode {
  const isOpen = useSignal(false);
  const sides = [first, otherLanguage(first)].filter((side) => context[side].text);
  const { title, site, urls } = context.source;
  return (
    <li class="context">
      {sides.map((side) => {
        const { text, marks, sentence } = context[side];
        return (
          <p key={side} class="passage" lang={side}>
            <Marked text={text} marks={marks} within={isOpen.value ? undefined : sentence} />
          </p>
        );
      })}
      <div class="source soft">
        <span class="grow">{title || site}</span>
        {sides.map((side) => {
          const quote = textOf(context[side].text, context[side].sentence).split('\n')[0];
          return (
            isWebAddress(urls[side]) && (
              <PageLink key={side} url={urls[side]} text={t(`page_${side}`)} quote={quote} />
            )
          );
        })}
        {sides.some((side) => hasMore(context[side])) && (
          <button
            type="button"
            class="quiet"
            aria-expanded={isOpen.value}
            onClick={() => {
              isOpen.value = !isOpen.value;
            }}
          >
            {t(isOpen.value ? 'showSentence' : 'showParagraph')}
          </button>
        )}
      </div>
    </li>
  );
}

interface ContextsProps {
  contexts: Context[];
  first: Language;
  /** Shows none until they are asked for. */
  isFolded?: boolean;
}

export function Contexts({ contexts, first, isFolded }: ContextsProps): VNode | null {
  const showsAll = useSignal(false);
  if (!contexts.length) return null;
  const shown = showsAll.value ? contexts : contexts.slice(0, isFolded ? 0 : SHOWN_AT_FIRST);
  return (
    <div>
      <ul class="contexts">
        {shown.map((context, place) => (
          <ContextItem key={place} context={context} first={first} />
        ))}
      </ul>
      {shown.length < contexts.length && (
        <button
          type="button"
          class="quiet soft"
          onClick={() => {
            showsAll.value = true;
          }}
        >
          {t(shown.length ? 'moreContexts' : 'showContexts', contexts.length - shown.length)}
        </button>
      )}
    </div>
  );
}
