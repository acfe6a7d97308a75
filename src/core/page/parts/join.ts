import { type Document, documentOf } from '../document.ts';
import type { Link } from '../links.ts';
import type { Paragraph } from '../page.ts';
import { withoutFragment } from '../site.ts';
import { unnumbered } from './continues.ts';
import { isPager } from './turns.ts';

/** A paragraph, with the document and the place that it comes from. */
interface Placed {
  paragraph: Paragraph;
  from: Document;
  index: number;
}

const placedIn = (from: Document): Placed[] =>
  from.page.paragraphs.map((paragraph, index) => ({ paragraph, from, index }));

/** One document of several, under the first one's address. Links among them go, lest a part be taken for a sibling. */
function combined(documents: [Document, ...Document[]], placed: Placed[], title: string): Document {
  const [{ page }, ...others] = documents;
  const addresses = documents.flatMap((each) => [each.page.url, ...(each.page.parts ?? [])]);
  const parts = [...new Set(addresses)].filter((url) => url !== page.url);
  const links = documents.flatMap((document): Link[] => {
    const places = new Map(
      placed.flatMap(({ from, index }, place) => (from === document ? [[index, place]] : [])),
    );
    return document.links
      .filter(({ url }) => !parts.includes(withoutFragment(url)))
      .map((link) =>
        link.paragraph < 0 ? link : { ...link, paragraph: places.get(link.paragraph) ?? placed.length },
      );
  });
  const paragraphs = placed.map(({ paragraph }) => paragraph);
  const whole = documentOf(page.url, { title, canonical: page.canonical, paragraphs, links });
  const hasScripts = documents.some((each) => each.hasScripts);
  return { ...whole, hasScripts, page: { ...whole.page, ...(others.length && parts.length && { parts }) } };
}

/** Leaves out what a page begins with, as far as its neighbour has it too: header, title, menus and pager. */
function withoutRepeatedStart(placed: Placed[], neighbour: Document | undefined): Placed[] {
  if (!neighbour) return placed;
  const shared = new Set(neighbour.page.paragraphs.map(({ text }) => unnumbered(text)));
  const isRepeated = ({ paragraph: { text } }: Placed): boolean =>
    shared.has(unnumbered(text)) || isPager(text);
  const own = placed.findIndex(
    (each) => !isRepeated(each) && each.paragraph.linkShare !== 1 && each.paragraph.region !== 'navigation',
  );
  return placed.filter((each, index) => index >= own || !isRepeated(each));
}

/** The pages of one article as one, with the site's header before them and its footer after. */
export function joinPages(pages: [Document, ...Document[]]): Document {
  const placed = pages.flatMap((page, at) => {
    const fromBody = withoutRepeatedStart(placedIn(page), pages[at - 1]);
    return withoutRepeatedStart(fromBody.toReversed(), pages[at + 1]).toReversed();
  });
  return combined(pages, placed, pages[0].page.title);
}

/** A page with the text of one of its frames at `place`, and the links of the others, which may switch the language. */
export function joinFrame(host: Document, frame: Document, place: number, others: Document[]): Document {
  const placed = placedIn(host).toSpliced(place, 0, ...placedIn(frame));
  const links = others.flatMap((other) =>
    other.links.map((link) => ({ ...link, paragraph: host.page.paragraphs.length })),
  );
  const title = frame.page.title || host.page.title;
  return combined([{ ...host, links: [...host.links, ...links] }, frame], placed, title);
}
