export const MARK_STYLE = '::highlight(taiyaku) { background-color: #ffe58a; color: #1c1c1c; }';

/** Scrolls to paragraphs and highlights them, without changing the page's DOM. Returns whether any was found. */
export function markParagraphs(paragraphs: { text: string; repeat: number }[], style: string): boolean {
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
  const gather = (node: Node): void => {
    if (node instanceof Element) {
      if (node.matches('rt, rp, script, style, noscript')) return;
      const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
      for (const child of assigned.length ? assigned : (node.shadowRoot ?? node).childNodes) gather(child);
    }
    const text = node instanceof Text ? squeeze(node.data) : '';
    if (text) nodes.push({ node, start: pageText.length });
    pageText += text;
  };
  if (document.body) gather(document.body);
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

  // The page may have more than the paragraph kept, such as a note's mark or a hidden word.
  const looseRange = (wanted: string): Range[] => {
    const MOST_SKIPPED = 40;
    const plain = wanted.normalize('NFKC');
    const texts = nodes.map(({ node }) => squeeze(node.textContent ?? '').normalize('NFKC'));
    for (const [first, { node }] of nodes.entries()) {
      if (!plain.startsWith(texts[first] ?? '')) continue;
      for (let [at, matched, skipped] = [first, 0, 0]; at < nodes.length && skipped < MOST_SKIPPED; at++) {
        const text = texts[at] ?? '';
        if (plain.startsWith(text, matched)) matched += text.length;
        else skipped++;
        if (matched < plain.length) continue;
        const range = document.createRange();
        range.setStartBefore(node);
        range.setEndAfter(nodes[at]?.node ?? node);
        return [range];
      }
    }
    return [];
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
    if (place === undefined) return wanted ? looseRange(wanted) : [];
    const range = document.createRange();
    const [lastNode, lastOffset] = pointAt(place + wanted.length - 1);
    range.setStart(...pointAt(place));
    range.setEnd(lastNode, lastOffset + 1);
    return [range];
  });

  CSS.highlights.set('taiyaku', new Highlight(...ranges));
  // The page's own sheets do not reach into a shadow root.
  for (const root of new Set(ranges.map(({ startContainer }) => startContainer.getRootNode()))) {
    if (!(root instanceof ShadowRoot)) continue;
    const isStyled = root.adoptedStyleSheets.some(({ cssRules }) => cssRules[0]?.cssText.includes('taiyaku'));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    if (!isStyled) root.adoptedStyleSheets.push(sheet);
  }
  const [first] = ranges;
  first?.startContainer.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
  // Where <br> parts the paragraphs, their parent is the whole article.
  if (first) scrollBy({ top: first.getBoundingClientRect().top - innerHeight / 3, behavior: 'instant' });
  return ranges.length > 0;
}
