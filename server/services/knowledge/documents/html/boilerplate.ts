import { type Document, type Element, isTag, isText, type ParentNode } from 'domhandler';
import { findAll, findOne, textContent } from 'domutils';
import { checkNesting } from '../limits';

const NEVER_TEXT = new Set(
  'script style noscript template svg canvas iframe object select textarea title'.split(' '),
);
const FURNITURE_ROLES =
  /^(?:navigation|banner|contentinfo|complementary|search|menu|menubar|toolbar|dialog|alertdialog)$/;
const FURNITURE_NAMES =
  /(?:^|[\s_-])(?:nav|navbar|navbox|navigation|(?:main|top|site|mobile)-?menu|sidebar|footer|masthead|colophon|breadcrumbs?|pagination|pager|(?:cookies?|consent|gdpr)[_-]?(?:banner|bar|notice|popup|consent|dialog)|newsletter|social|share|sharing|advert|advertisement|ads?|sponsored|popup|skip|jump|toc|editsection|headerlink|catlinks|printfooter|noprint|sr-only|visually-?hidden|screen-reader-text)(?:$|[\s_-])/i;
/** "has-sidebar" and "no-ads" describe the content. */
const MODIFIERS = /(?:^|[\s_-])(?:has|with|without|no|not|is|layout)[_-]\S+/gi;
/** Furniture only when they are mostly links: a restaurant's page has a menu too. */
const LINK_LIST_NAMES = /menu|related|header|links|tags|widget|trending|popular/i;
const SHORTEST_PROSE = 300;
const FOLDED_NAMES = /accordion|collaps|panel|answer|faq|tab|region|until-found/i;

interface Size {
  text: number;
  linked: number;
}

/**
 * Strips a page down to its content. It removes what is marked as furniture, and does not pick one
 * "article" by score, which loses most of an FAQ, a price list or a product page.
 */
export function contentOf(page: Document, onHidden?: (text: string) => void): ParentNode {
  const sizes = new Map<ParentNode, Size>();
  const total = measure(page, sizes, 0).text;
  const main = findOne(({ name, attribs }) => name === 'main' || attribs.role === 'main', page.children);
  const root = main && (sizes.get(main)?.text ?? 0) > 0.1 * total ? main : page;
  const controlled = new Set(
    findAll(({ attribs }) => 'aria-controls' in attribs, page.children).map(
      ({ attribs }) => attribs['aria-controls'],
    ),
  );

  function prune(parent: ParentNode, isInContent: boolean): void {
    parent.children = parent.children.filter((child) => {
      if (!isTag(child)) return true;
      const size = sizes.get(child) ?? { text: 0, linked: 0 };
      // An unclosed <nav>, or a page saved while a dialog hid it, holds the content itself.
      const holdsContent =
        size.text - size.linked > Math.max(SHORTEST_PROSE, 0.5 * (sizes.get(root)?.text ?? 0));
      if (!holdsContent && (isMarked(child, isInContent) || isSuspect(child, size, isInContent)))
        return false;
      if (!holdsContent && isHidden(child, controlled)) {
        if (size.linked === 0 && !child.attribs['aria-hidden']) onHidden?.(textContent(child));
        return false;
      }
      prune(child, isInContent || child.name === 'article' || child.name === 'section');
      return true;
    });
  }
  prune(root, root !== page);
  return root;
}

function isMarked({ name, attribs, children }: Element, isInContent: boolean): boolean {
  if (name === 'nav' || name === 'dialog' || FURNITURE_ROLES.test(attribs.role ?? '')) return true;
  if (name === 'sup') return /\breference\b/.test(attribs.class ?? '');
  if (name === 'header') return !isInContent && !findOne((each) => each.name === 'h1', children);
  return name === 'footer' && !isInContent;
}

function isSuspect(element: Element, { text, linked }: Size, isInContent: boolean): boolean {
  const { name, attribs, children } = element;
  if (name === 'html' || name === 'body' || /^h\d$/.test(name)) return false;
  if (name === 'aside' && !isInContent) return true;
  // The button of an accordion is its question.
  if (name === 'button') return !('aria-expanded' in attribs) && text < 25;
  // A section's id is often its heading: "social-media-policy".
  const isTitled =
    children.some((child) => isTag(child) && /^h[1-3]$/.test(child.name)) && linked < 0.3 * text;
  const isAnchor = name === 'span' || name === 'a' || name === 'section' || isTitled;
  const names = `${attribs.class ?? ''} ${isAnchor ? '' : (attribs.id ?? '')}`.replace(MODIFIERS, ' ');
  const isArticleLength = text - linked > 5 * SHORTEST_PROSE && linked < 0.1 * text;
  if (FURNITURE_NAMES.test(names)) return !isArticleLength;
  if (
    LINK_LIST_NAMES.test(names) &&
    linked > 0.6 * text &&
    !isTitled &&
    !findOne((each) => each.name === 'h1', children)
  )
    return true;
  const isList = name === 'ul' || name === 'div';
  return (
    isList &&
    !isInContent &&
    linked > 0.9 * text &&
    findAll((each) => each.name === 'a', children).length >= 3
  );
}

export function isHiddenByItself({ attribs }: Element): boolean {
  return 'hidden' in attribs || /display:\s*none|visibility:\s*hidden/i.test(attribs.style ?? '');
}

/** Answers folded away in an accordion or a tab are content all the same. */
function isHidden(element: Element, controlled: Set<string | undefined>): boolean {
  const { attribs } = element;
  const hidden = isHiddenByItself(element) || attribs['aria-hidden'] === 'true';
  return (
    hidden &&
    !controlled.has(attribs.id) &&
    !FOLDED_NAMES.test([attribs.class, attribs.id, attribs.role, attribs.hidden].join(' '))
  );
}

/** Counts each element's characters, and drops the elements that never hold readable text. */
function measure(parent: ParentNode, sizes: Map<ParentNode, Size>, depth: number): Size {
  checkNesting(depth);
  parent.children = parent.children.filter((child) => !isTag(child) || !NEVER_TEXT.has(child.name));
  const size = { text: 0, linked: 0 };
  for (const child of parent.children) {
    if (isText(child)) size.text += child.data.replace(/\s/g, '').length;
    if (!isTag(child)) continue;
    const inner = measure(child, sizes, depth + 1);
    size.text += inner.text;
    size.linked += child.name === 'a' && 'href' in child.attribs ? inner.text : inner.linked;
  }
  sizes.set(parent, size);
  return size;
}
