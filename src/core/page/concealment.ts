import { type Attributes, BLOCKS } from './elements.ts';

// The names that frameworks share for text that only a screen reader meets, and for a font's pictures.
const UNSEEN_CLASS =
  /(?:^|[\s_-])(?:sr-?only|visually-?hidden|screen-?reader|a11y-(?:hidden|only|text)|assistive-text|off-?screen|material-(?:icons|symbols))/i;
const SHOWN_AFTER_ALL = /(?<!focus:)not-sr-only/;
const HIDDEN_CLASS = /(?:^|\s)(?:hidden|hide|d-none|is-hidden|invisible)(?:\s|$)/;
// "hidden md:block" and "d-none d-lg-flex" are hidden on a telephone only.
const SHOWN_WHEN_WIDE = /:(?:block|flex|grid|inline|table|contents|visible)|\bd-(?:sm|md|lg|x+l)-(?!none)/;
const HIDING_STYLE =
  /display\s*:\s*none|visibility\s*:\s*hidden|clip\s*:\s*rect\(\s*[01](?:px)?[\s,]+[01](?:px)?[\s,]|clip-path\s*:\s*inset\(\s*(?:50|100)%|(?:left|text-indent)\s*:\s*-\d{4}/i;
const FOLDING_NAME =
  /(?:^|[\s_-])tab(?:s|bed|pane|panel|content|item)?(?![a-z])|collaps|accordion|spoiler|toggle|fold|expand|disclosure|read-?more/i;
const STRUCK_OUT = new Set(['del', 's', 'strike']);
const CONTROL_ATTRIBUTES = ['aria-controls', 'data-target', 'data-bs-target', 'data-tab', 'onclick'];

const hasFoldingName = ({ id = '', class: classes = '' }: Attributes): boolean =>
  FOLDING_NAME.test(`${id} ${classes}`);

/** The rules of a style sheet that stand outside any at-rule, as selectors and declarations. */
function* plainRules(css: string): Generator<[string, string]> {
  let depth = 0;
  let selectors = '';
  for (const [, text = '', brace] of css.replace(/\/\*.*?(?:\*\/|$)/gs, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{' && depth++ === 0) selectors = text.slice(text.lastIndexOf(';') + 1).trim();
    if (brace === '}' && depth > 0 && --depth === 0 && !selectors.startsWith('@')) yield [selectors, text];
  }
}

/** Tells which elements of one page a reader does not read: hidden ones, struck-out ones and buttons. */
export class Concealment {
  private readonly hidingClasses = new Set<string>();
  private readonly shownClasses = new Set<string>();
  private readonly controlled = new Set<string>();

  /** Learns from the page's own sheet. A class that any other rule displays is one that comes and goes. */
  readStyleSheet(css: string): void {
    for (const [selectors, declarations] of plainRules(css)) {
      if (!HIDING_STYLE.test(declarations)) continue;
      for (const [, name = ''] of selectors.matchAll(/(?:^|,)\s*\w*\.([\w-]+)\s*(?=,|$)/g))
        this.hidingClasses.add(name);
    }
    if (!this.hidingClasses.size) return;
    for (const rule of css.split('}')) {
      const [selectors = '', declarations = ''] = rule.split('{').slice(-2);
      if (!/display\s*:\s*(?!none)\w|visibility\s*:\s*visible/.test(declarations)) continue;
      if (/:(?:hover|focus)/.test(selectors)) continue;
      for (const [, name = ''] of selectors.matchAll(/\.([\w-]+)/g)) this.shownClasses.add(name);
    }
  }

  /** Remembers what an element opens when it is pressed. */
  readControl(attributes: Attributes): void {
    if (attributes.href?.startsWith('#')) this.controlled.add(attributes.href.slice(1));
    for (const name of CONTROL_ATTRIBUTES) {
      for (const id of attributes[name]?.match(/[\w:.-]+/g) ?? []) this.controlled.add(id);
    }
  }

  conceals(name: string, attributes: Attributes, parent: Attributes): boolean {
    if (name === 'button' || STRUCK_OUT.has(name)) return true;
    if (name === 'dialog') return attributes.open === undefined;
    if (attributes.role === 'tooltip' || (attributes.role === 'button' && !BLOCKS.has(name))) return true;
    if (attributes.class && UNSEEN_CLASS.test(attributes.class) && !SHOWN_AFTER_ALL.test(attributes.class))
      return true;
    return this.isHidden(attributes) && !this.unfolds(name, attributes, parent);
  }

  private isHidden({ hidden, style, class: classes }: Attributes): boolean {
    if (hidden !== undefined) return hidden !== 'until-found';
    // What is to fade in as the page scrolls is hidden until then.
    if (style && HIDING_STYLE.test(style))
      return /display\s*:\s*none/i.test(style) || !/animation|opacity/.test(style);
    if (!classes || SHOWN_WHEN_WIDE.test(classes)) return false;
    const hides = (name: string): boolean => this.hidingClasses.has(name) && !this.shownClasses.has(name);
    return HIDDEN_CLASS.test(classes) || (this.hidingClasses.size > 0 && classes.split(/\s+/).some(hides));
  }

  /** An unselected tab or a folded section is one click away, so it is part of the article. */
  private unfolds(name: string, attributes: Attributes, parent: Attributes): boolean {
    const { role, id = '' } = attributes;
    if (role === 'tabpanel') return true;
    if (!BLOCKS.has(name) && !name.includes('-')) return false;
    const isControlled = 'aria-labelledby' in attributes || (id !== '' && this.controlled.has(id));
    return isControlled || hasFoldingName(attributes) || (name !== 'p' && hasFoldingName(parent));
  }
}
