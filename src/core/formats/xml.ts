import { SaxesParser } from 'saxes';
import { formatFailure } from './failures.ts';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
  line: number;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// One of these makes a whole file invalid: control characters, lone surrogates and non-characters.
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
// No unit nests this deep. Flattening what does keeps the recursive readers within the stack.
const DEEPEST_NESTING = 100;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Text for an element or an attribute, in XML or HTML. */
export const escapeMarkup = (text: string): string =>
  text.replace(FORBIDDEN, '').replace(/[&<>"]/g, (mark) => ESCAPES[mark] ?? mark);

/** Streams out each element with one of `names`. No DTD is read, so no entity of the file's own is expanded. */
export async function* xmlElements(
  chunks: AsyncIterable<string>,
  names: string[],
): AsyncGenerator<XmlElement[]> {
  const parser = new SaxesParser({ xmlns: false });
  const open: XmlElement[] = [];
  const complete: XmlElement[] = [];
  const innermost = (): XmlElement | undefined => open[Math.min(open.length, DEEPEST_NESTING) - 1];
  let blankLines = 0;
  const addText = (text: string): void => void innermost()?.children.push(text);
  parser.on('opentag', ({ name, attributes }) => {
    if (!open.length && !names.includes(name)) return;
    const element = { name, attributes, children: [], line: parser.line + blankLines };
    innermost()?.children.push(element);
    open.push(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && !open.length) complete.push(element);
  });
  parser.on('error', ({ message }) => {
    throw formatFailure(
      'brokenXml',
      parser.line + blankLines,
      message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.'),
    );
  });
  let started = false;
  for await (const chunk of chunks) {
    // Editors leave blank lines above the declaration, where XML allows none.
    if (!started) blankLines = (/^\s*/.exec(chunk)?.[0] ?? '').split('\n').length - 1;
    parser.write(started ? chunk : chunk.trimStart());
    started = true;
    yield complete.splice(0);
  }
  parser.close();
}

export function descendants(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.flatMap((child) => {
    if (typeof child === 'string') return [];
    return names.includes(child.name) ? [child] : descendants(child, ...names);
  });
}

/** An element's text, without what stands in the elements named in `skipped`. */
export function textIn(element: XmlElement, skipped: string[] = []): string {
  const partOf = (child: XmlElement | string): string => {
    if (typeof child === 'string') return child;
    return skipped.includes(child.name) ? '' : textIn(child, skipped);
  };
  return element.children.map(partOf).join('');
}
