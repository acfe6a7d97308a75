import { type Attributes, names } from './elements.ts';
import type { Paragraph } from './page.ts';

type Region = Paragraph['region'];

const ASIDE_ELEMENTS = names('nav aside footer dialog search');
const ASIDE_ROLES = names('navigation banner contentinfo complementary search dialog menu menubar');
// The words by which authors everywhere name a page's furniture, at the start of a class or an id.
const ASIDE_NAME =
  /(?:^|\s)(?:nav|breadcrumb|sidebar|footer|comments?(?:$|\s)|related|share\b|advert|cookie)/i;
// Shares of the page's prose. Comments can be longer than their article, but they do not hold its title.
const WRAPPER_SHARE = { withTitle: 0.4, without: 0.85 };
const MOST_PROSE_ABOVE_TITLE = 200;

function isMarkedAside(
  name: string,
  { role = '', id = '', class: classes = '' }: Attributes,
  outer: Region,
): boolean {
  if (ASIDE_ELEMENTS.has(name) || ASIDE_ROLES.has(role)) return true;
  if (name === 'header' && outer !== 'article') return true;
  // The id of a section or a heading is made from its title, which may be any word.
  const label = name === 'div' && !/section/.test(classes) ? `${id} ${classes}` : classes;
  return name !== 'body' && ASIDE_NAME.test(label);
}

interface Aside {
  /** Its place among the page's elements. */
  number: number;
  depth: number;
  prose: number;
  holdsTitle: boolean;
}

/** Tells the article from the furniture by the markup, and notes where the markup misleads. */
export class RegionReader {
  private readonly asides: Aside[] = [];
  private readonly open: Aside[] = [];
  private readonly disbelieved: Set<number>;
  private prose = 0;

  constructor(disbelieved: Set<number>) {
    this.disbelieved = disbelieved;
  }

  /** Elements that are marked as furniture and yet hold the article. */
  get wrappers(): number[] {
    return this.asides.flatMap(({ number, prose, holdsTitle }) =>
      prose > this.prose * WRAPPER_SHARE[holdsTitle ? 'withTitle' : 'without'] ? number : [],
    );
  }

  enter(
    name: string,
    attributes: Attributes,
    outer: Region,
    { number, depth }: Pick<Aside, 'number' | 'depth'>,
  ): Region {
    const isMain = name === 'main' || attributes.role === 'main';
    if (isMain || name === 'h1' || (/^(?:h2|article)$/.test(name) && this.prose < MOST_PROSE_ABOVE_TITLE))
      for (const aside of this.open) aside.holdsTitle = true;
    if (isMain) return 'article';
    if (name === 'article') return outer ?? 'article';
    if (this.disbelieved.has(number) || !isMarkedAside(name, attributes, outer)) return outer;
    const aside = { number, depth, prose: 0, holdsTitle: false };
    this.asides.push(aside);
    this.open.push(aside);
    return 'navigation';
  }

  addProse(length: number): void {
    this.prose += length;
    const aside = this.open.at(-1);
    if (aside) aside.prose += length;
  }

  leave(depth: number): void {
    const aside = this.open.at(-1);
    if (aside?.depth !== depth) return;
    this.open.pop();
    const outer = this.open.at(-1);
    if (outer) outer.prose += aside.prose;
  }
}
