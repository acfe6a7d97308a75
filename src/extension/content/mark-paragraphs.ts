export const MARK_STYLE = '::highlight(taiyaku) { background-color: #ffe58a; color: #1c1c1c; }';

/** Scrolls to paragraphs and highlights them, without changing the page's DOM. Returns whether any was found. */
export function markParagraphs(paragraphs: { text: string; repeat: number }[]): boolean {
  const VISIBLE = /[^\s\p{Cc}\p{Cf}]/gu;
  const squeeze = (text: string): string => text.match(VISIBLE)?.join('') ?? '';
  const blockOf = (node: Node | undefined): Element | null => {
    let element = node?.parentElement ?? null;
    while (element && /^(?:inline|ruby)/.test(getComputedStyle(element).display))
      element = element.parentElement;
    return element;
  };

  const nodes: { node: Node; start: number }[] = [];
  let pageText = '';
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = squeeze(node.textContent ?? '');
    if (!text || node.parentElement?.closest('rt, rp, script, style, noscript')) continue;
    nodes.push({ node, start: pageText.length });
    pageText += text;
  }
  const nodeAt = new Map(nodes.map(({ node, start }) => [start, node]));

  const pointAt = (place: number): [Node, number] => {
    const { node, start } = nodes.findLast((each) => each.start <= place) ?? {
      node: document.body,
      start: 0,
    };
    let passed = start;
    for (const letter of (node.textContent ?? '').matchAll(VISIBLE)) {
      passed += letter[0].length;
      if (passed > place) return [node, letter.index + letter[0].length - (passed - place)];
    }
    return [node, 0];
  };

  const ranges = paragraphs.flatMap(({ text, repeat }) => {
    const wanted = squeeze(text);
    const places: number[] = [];
    for (let at = pageText.indexOf(wanted); wanted && at >= 0; at = pageText.indexOf(wanted, at + 1))
      places.push(at);
    // A heading's words may also stand inside a sentence.
    const whole = places.filter(
      (at) => nodeAt.has(at) && squeeze(blockOf(nodeAt.get(at))?.textContent ?? '') === wanted,
    );
    const place = whole[repeat] ?? places[repeat] ?? places.at(-1);
    if (place === undefined) return [];
    const range = document.createRange();
    const [lastNode, lastOffset] = pointAt(place + wanted.length - 1);
    range.setStart(...pointAt(place));
    range.setEnd(lastNode, lastOffset + 1);
    return [range];
  });

  CSS.highlights.set('taiyaku', new Highlight(...ranges));
  const [first] = ranges;
  first?.startContainer.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
  // Where <br> parts the paragraphs, their parent is the whole article.
  if (first) scrollBy({ top: first.getBoundingClientRect().top - innerHeight / 3, behavior: 'instant' });
  return ranges.length > 0;
}
