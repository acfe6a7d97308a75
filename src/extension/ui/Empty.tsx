import type { ComponentChildren, VNode } from 'preact';

interface EmptyProps {
  title: string;
  advice: string;
  children?: ComponentChildren;
}

/** A view with nothing to show yet, and what to do next. */
export function Empty({ title, advice, children }: EmptyProps): VNode {
  return (
    <div class="empty">
      <h2>{title}</h2>
      <p>{advice}</p>
      {children}
    </div>
  );
}
