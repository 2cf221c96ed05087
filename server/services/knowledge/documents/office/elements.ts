import { type Element, isTag, type ParentNode } from 'domhandler';
import { localName } from '../markup-tree';

export function childrenNamed(parent: ParentNode | undefined, name: string): Element[] {
  return parent?.children.filter(isTag).filter((child) => localName(child.name) === name) ?? [];
}

/** Follows a path of names down from an element. */
export function childAt(parent: ParentNode | undefined, ...path: [string, ...string[]]): Element | undefined {
  const [name, next, ...rest] = path;
  const [child] = childrenNamed(parent, name);
  return next ? childAt(child, next, ...rest) : child;
}

export function attribute(element: Element | undefined, name = 'val'): string | undefined {
  return Object.entries(element?.attribs ?? {}).find(([key]) => localName(key) === name)?.[1];
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true' || value === 'on';
}

/** A switch such as `<strike/>` is on unless its value says otherwise. */
export function isOn(element: Element | undefined): boolean {
  return element !== undefined && isTrue(attribute(element) ?? '1');
}
