// A browser translates a page by swapping its text nodes for others, in Chrome for <font> elements.
// React goes on using the old ones: a count no longer changes, and removing a word throws. So this
// notes what others do to the page's text, and undoes it for one element just before React writes
// to that element. The translator then sees new text there, and translates it.

/** For each translated element, its children as React left them. */
const childrenBefore = new WeakMap<Node, Node[]>();
const parentBefore = new WeakMap<Node, Node>();
const textBefore = new WeakMap<Node, string>();

const isFont = (node: unknown): boolean => node instanceof Element && node.tagName === 'FONT';

/** Unlike the icon that a password manager adds to a form, which must stay. */
function changesText({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes = [...addedNodes, ...removedNodes];
  return type === 'characterData' || nodes.some((node) => node instanceof Text || isFont(node));
}

/** The children that a parent had before these changes to them. */
function rewind(parent: Node, changes: MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { previousSibling, addedNodes, removedNodes } of changes.toReversed()) {
    const index = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(index, addedNodes.length, ...removedNodes);
  }
  return children;
}

function remember(changes: MutationRecord[]): void {
  const byParent = new Map<Node, MutationRecord[]>();
  for (const change of changes) {
    const { target, oldValue } = change;
    if (oldValue !== null && !textBefore.has(target)) textBefore.set(target, oldValue);
    const parent = target instanceof Text ? target.parentNode : target;
    if (parent) byParent.set(parent, [...(byParent.get(parent) ?? []), change]);
  }
  for (const [parent, own] of byParent) {
    if (isFont(parent) || childrenBefore.has(parent) || !own.some(changesText)) continue;
    const children = rewind(parent, own);
    childrenBefore.set(parent, children);
    for (const child of children) parentBefore.set(child, parent);
  }
}

function putBack(parent: Node): void {
  const children = childrenBefore.get(parent);
  if (!children) return;
  childrenBefore.delete(parent);
  for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
  for (const [index, child] of children.entries()) {
    if (child instanceof Text) child.data = textBefore.get(child) ?? child.data;
    textBefore.delete(child);
    parentBefore.delete(child);
    // Not with `insertBefore`, which is guarded. An element moved for nothing would lose the focus.
    const present = parent.childNodes[index];
    if (!present) (parent as Element).append(child);
    else if (present !== child) present.before(child);
  }
}

type Write = (this: Node, ...values: unknown[]) => unknown;

/** Call it once, before the first render. */
export function surviveTranslation(root: Element): void {
  const observer = new MutationObserver(remember);
  observer.observe(root, { subtree: true, childList: true, characterDataOldValue: true });

  // Most translators run apart from the page's scripts. One that runs among them comes through the
  // same methods as React, and is known by its first <font>.
  let isTranslating = false;
  function noticeTranslator(): void {
    isTranslating = true;
    queueMicrotask(() => (isTranslating = false));
  }

  const guarded = (write: Write): Write =>
    function (...values) {
      if (!isTranslating && [this, ...values].some(isFont)) noticeTranslator();
      if (isTranslating) return write.apply(this, values);
      remember(observer.takeRecords());
      putBack(this instanceof Text ? (parentBefore.get(this) ?? this) : this);
      const result = write.apply(this, values);
      // Dropping the page's own changes leaves the observer only those of others.
      observer.takeRecords();
      return result;
    };

  for (const name of ['appendChild', 'insertBefore', 'removeChild', 'nodeValue', 'textContent']) {
    const native = Object.getOwnPropertyDescriptor(Node.prototype, name) as Record<string, Write>;
    const key = 'set' in native ? 'set' : 'value';
    Object.defineProperty(Node.prototype, name, { [key]: guarded(native[key] as Write) });
  }
}
