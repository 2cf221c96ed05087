import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { localName } from './markup-tree';

/** An equation of Office or MathML, as it would be typed on one line: `(a+b)/2`, `x^2`. */
export function equationText(node: AnyNode | undefined): string {
  if (node && isText(node)) return node.data.trim() && node.data;
  if (!node || !isTag(node)) return '';
  const name = localName(node.name);
  if (/Pr$|^annotation|^del$|^mphantom$/.test(name)) return '';
  const written = officeText(name, node) ?? mathMlText(name, node.children.filter(isTag));
  return written ?? joined(node.children);
}

/** A whole number before a fraction stays apart from it: 1 1/2 is not 11/2. */
function joined(nodes: AnyNode[]): string {
  let [text, isAfterStructure] = ['', false];
  for (const node of nodes) {
    const part = equationText(node);
    if (!part) continue;
    const isStructure = isTag(node) && /^(?:f|mfrac|sSu[bp]|msu[bp])$/.test(localName(node.name));
    const touches = /[\p{L}\p{N}]$/u.test(text) && /^[\p{L}\p{N}]/u.test(part);
    text += touches && (isAfterStructure || (isStructure && /^\d/.test(part))) ? ` ${part}` : part;
    isAfterStructure = isStructure;
  }
  return text;
}

function officeText(name: string, element: Element): string | undefined {
  const children = (wanted: string, parent = element) =>
    parent.children.filter(isTag).filter((child) => localName(child.name) === wanted);
  const part = (wanted: string) => equationText(children(wanted)[0]);
  const setting = (wanted: string) => {
    const [found] = children(`${name}Pr`).flatMap((settings) => children(wanted, settings));
    return found && Object.values(found.attribs)[0];
  };
  switch (name) {
    case 'f':
      return fraction(part('num'), part('den'));
    case 'sSup':
    case 'sSub':
    case 'sSubSup':
      return scripts(grouped(part('e')), part('sub'), part('sup'));
    case 'limLow':
      return scripts(part('e'), part('lim'), '');
    case 'rad':
      return root(part('e'), part('deg'));
    case 'nary':
      return `${scripts(setting('chr') ?? '∫', part('sub'), part('sup'))} ${part('e')}`;
    case 'func':
      return `${part('fName')} ${part('e')}`;
    case 'd': {
      const inner = children('e')
        .map(equationText)
        .join(setting('sepChr') ?? '|');
      return `${setting('begChr') ?? '('}${inner}${setting('endChr') ?? ')'}`;
    }
    case 'mr':
    case 'eqArr':
      return `${children('e').map(equationText).join(', ')}; `;
    default:
      return undefined;
  }
}

function mathMlText(name: string, children: Element[]): string | undefined {
  const part = (at: number) => equationText(children[at]).trim();
  switch (name) {
    case 'mfrac':
      return fraction(part(0), part(1));
    case 'msup':
      return scripts(grouped(part(0)), '', part(1));
    case 'msub':
    case 'msubsup':
    case 'munder':
    case 'munderover':
      return scripts(grouped(part(0)), part(1), part(2));
    case 'msqrt':
      return root(joined(children), '');
    case 'mroot':
      return root(part(0), part(1));
    case 'mtr':
      return `${children.map(equationText).join(', ')}; `;
    default:
      return undefined;
  }
}

function fraction(top: string, bottom: string): string {
  return `${grouped(top)}/${grouped(bottom)}`;
}

function scripts(base: string, below: string, above: string): string {
  return base + (below && `_${grouped(below)}`) + (above && `^${grouped(above)}`);
}

function root(inner: string, degree: string): string {
  return degree ? `${grouped(inner)}^(1/${degree})` : `√${grouped(inner)}`;
}

function grouped(text: string): string {
  return /^(?:.?|[\d.,]+|\p{L}+|\([^()]*\))$/u.test(text) ? text : `(${text})`;
}
