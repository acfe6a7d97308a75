import type { ComponentChildren, VNode } from 'preact';
import type { Span } from '../../core/text/span.ts';

interface MarkedProps {
  text: string;
  marks: Span[];
  /** The part to draw. The whole text if absent. */
  within?: Span;
}

export function Marked({ text, marks, within = { start: 0, end: text.length } }: MarkedProps): VNode {
  const parts: ComponentChildren[] = [];
  let at = within.start;
  for (const mark of marks.toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(mark.start, at);
    const end = Math.min(mark.end, within.end);
    if (start >= end) continue;
    parts.push(text.slice(at, start), <mark>{text.slice(start, end)}</mark>);
    at = end;
  }
  parts.push(text.slice(at, within.end));
  return <>{parts}</>;
}
