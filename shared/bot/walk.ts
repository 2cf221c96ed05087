import { isRecord } from '../json';
import { actionKinds } from './actions/table';
import type { Path } from './problem';
import { findKind, isShortForm, type KindTable, splitKind } from './schema/kinds';
import { type Shape, shapeOf } from './schema/shape';
import { triggerKinds } from './triggers';

/** One value of a file, with what its schema says of it. */
export interface Visit {
  shape: Shape;
  value: unknown;
  path: Path;
  parent?: Visit;
}

export function tableOf(shape: Shape): KindTable | undefined {
  if (shape.widget === 'action') return actionKinds;
  return shape.widget === 'trigger' ? triggerKinds : undefined;
}

/** The option of a union that a value is written as, judged by its outline, so also for a faulty value. */
export function optionFor(options: readonly Shape[], value: unknown): Shape | undefined {
  const ofType = (...types: Shape['type'][]) => options.filter(({ type }) => types.includes(type));
  if (Array.isArray(value)) return ofType('list')[0];
  if (isRecord(value)) {
    const fit = (option: Shape) => Object.entries(value).filter((entry) => takes(option, ...entry)).length;
    return ofType('object', 'record').sort((a, b) => fit(b) - fit(a))[0];
  }
  const choice = options.find((option) => option.type === 'choice' && option.choices.includes(value));
  return choice ?? options.find(({ type }) => type === typeof value) ?? ofType('text')[0];
}

function takes(shape: Shape, key: string, value: unknown): boolean {
  const child = childShape(shape, key);
  return child !== undefined && (child.type !== 'choice' || child.choices.includes(value));
}

export function childShape(shape: Shape, key: string | number): Shape | undefined {
  if (shape.type === 'list' || shape.type === 'record') return shape.item;
  return shape.type === 'object' && Object.hasOwn(shape.fields, key) ? shape.fields[key] : undefined;
}

/** Every value that the schema knows, parents first, down through actions and triggers. */
export function walk(shape: Shape, value: unknown): Visit[] {
  const visits: Visit[] = [];
  const enter = (visit: Visit): void => {
    visits.push(visit);
    for (const child of childrenOf(visit)) enter(child);
  };
  enter({ shape, value, path: [] });
  return visits;
}

function childrenOf(parent: Visit): Visit[] {
  const { shape, value, path } = parent;
  const table = tableOf(shape);
  if (table) return optionsOf(table, parent);
  if (shape.type === 'union') {
    const option = optionFor(shape.options, value);
    return option ? [{ shape: option, value, path, parent }] : [];
  }
  let entries: [string | number, unknown][] = [];
  if (shape.type === 'list' && Array.isArray(value)) entries = [...value.entries()];
  else if (shape.type !== 'list' && isRecord(value)) entries = Object.entries(value);
  return entries.flatMap(([key, item]) => {
    const child = childShape(shape, key);
    return child ? [{ shape: child, value: item, path: [...path, key], parent }] : [];
  });
}

function optionsOf(table: KindTable, parent: Visit): Visit[] {
  const parts = splitKind(parent.value);
  const kind = parts && findKind(table, parts.name);
  if (!parts || !kind || parts.value == null) return [];
  const long = shapeOf(kind.schema);
  const shape = isShortForm(kind, parts.value) ? childShape(long, kind.short) : long;
  return shape ? [{ shape, value: parts.value, path: [...parent.path, parts.name], parent }] : [];
}

/** The actions that hold a value, innermost first. */
export function enclosingActions(visit: Visit): { name: string; path: Path }[] {
  const actions = [];
  for (let outer = visit.parent; outer; outer = outer.parent) {
    const name = outer.shape.widget === 'action' ? splitKind(outer.value)?.name : undefined;
    if (name) actions.push({ name, path: outer.path });
  }
  return actions;
}
