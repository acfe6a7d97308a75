import { useComputed } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import type { Page } from '../../../core/page/page.ts';
import type { Language } from '../../../core/text/language.ts';
import type { Span } from '../../../core/text/span.ts';
import { picked, togglePick } from './actions.ts';
import { pointed } from './pointer.ts';
import type { Row } from './rows.ts';

interface SentencesProps {
  text: string;
  row: string;
  /** Counted from the start of this paragraph, so some lie outside it. */
  sentences: Span[];
}

function Sentences({ text, row, sentences }: SentencesProps): VNode {
  const current = useComputed(() => (pointed.value?.row === row ? pointed.value.sentence : -1)).value;
  const parts: ComponentChildren[] = [];
  let at = 0;
  const inOrder = sentences
    .map((span, sentence) => ({ ...span, sentence }))
    .sort((a, b) => a.start - b.start);
  for (const { start, end, sentence } of inOrder) {
    if (end <= at || start >= text.length) continue;
    const from = Math.max(start, at);
    parts.push(
      text.slice(at, from),
      <span
        class={sentence === current ? 'sentence pointed' : 'sentence'}
        onPointerEnter={() => {
          pointed.value = { row, sentence };
        }}
        onPointerLeave={() => {
          pointed.value = undefined;
        }}
      >
        {text.slice(from, end)}
      </span>,
    );
    at = end;
  }
  return <>{[...parts, text.slice(at)]}</>;
}

interface RowSideProps {
  page: Page;
  row: Row;
  side: Language;
}

/** One language's paragraphs in a row. While a link is being made, each has a box to pick it by. */
export function RowSide({ page, row, side }: RowSideProps): VNode {
  let offset = 0;
  const paragraphs = row.paragraphs[side].map((index) => {
    const { text = '', kind = 'text' } = page.paragraphs[index] ?? {};
    const links = row.pair?.sentences ?? [];
    const sentences = links.map((link) => ({
      start: link[side].start - offset,
      end: link[side].end - offset,
    }));
    offset += text.length + 1;
    return picked.value ? (
      <label key={index} class={`passage pick ${kind}`}>
        <input
          type="checkbox"
          checked={picked.value[side].includes(index)}
          onChange={() => togglePick(side, index)}
        />
        {text}
      </label>
    ) : (
      <p key={index} class={`passage ${kind}`}>
        <Sentences text={text} row={row.key} sentences={sentences} />
      </p>
    );
  });
  return (
    <div class="side" lang={side}>
      {paragraphs}
    </div>
  );
}
