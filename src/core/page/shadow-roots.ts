import { DomUtils, ElementType, type Handler, parseDocument } from 'htmlparser2';

type Node = ReturnType<typeof parseDocument>['children'][number];
type Listener = Pick<Handler, 'onopentag' | 'ontext' | 'onend'> & { onclosetag(name: string): void };

/** The children of a shadow root's host, and those that fill the slots among them in turn. */
interface Slottable {
  nodes: Node[];
  outer: Slottable | undefined;
}

export const hasShadowRoots = (html: string): boolean => /<template\s[^<>]*shadowroot/i.test(html);

const isShadowRoot = (node: Node): boolean =>
  'attribs' in node &&
  node.name === 'template' &&
  ('shadowrootmode' in node.attribs || 'shadowroot' in node.attribs);

const slotOf = (node: Node): string => ('attribs' in node && node.attribs.slot) || '';

/** Tells a listener of a page as it is drawn: each declarative shadow root in its host's place, with its slots filled. */
export function readComposed(html: string, listener: Listener): void {
  const visit = (node: Node, slottable: Slottable | undefined): void => {
    if (node.type === ElementType.Text) listener.ontext(node.data);
    if (!('attribs' in node)) return;
    let [children, scope] = [node.children, slottable];
    const root = children.find(isShadowRoot);
    if (root) {
      scope = { nodes: children.filter((child) => child !== root), outer: slottable };
      children = DomUtils.getChildren(root);
    } else if (node.name === 'slot' && slottable) {
      const assigned = slottable.nodes.filter((child) => slotOf(child) === (node.attribs.name ?? ''));
      // Only the first slot of a name is filled.
      slottable.nodes = slottable.nodes.filter((child) => slotOf(child) !== (node.attribs.name ?? ''));
      if (assigned.length) [children, scope] = [assigned, slottable.outer];
    }
    listener.onopentag(node.name, node.attribs, false);
    for (const child of children) visit(child, scope);
    listener.onclosetag(node.name);
  };
  for (const node of parseDocument(html).children) visit(node, undefined);
  listener.onend();
}
