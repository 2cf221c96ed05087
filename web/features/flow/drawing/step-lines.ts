import { kindOf, optionPlace } from '@repartee/shared/authoring/edit/steps';
import { type Action, actionKinds, readAction, summarizeAction } from '@repartee/shared/bot/actions/table';
import { summarizeRow } from '@repartee/shared/bot/graph/summary';
import { valueAt, within } from '@repartee/shared/bot/path';
import type { Place } from '@repartee/shared/bot/problem';
import { field, type RawAction } from '@repartee/shared/bot/schema/fields';
import type { FormField } from '@repartee/shared/bot/schema/form';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { withoutVars } from '@repartee/shared/bot/variable-name';
import { enclosingActions, type Visit, walk } from '@repartee/shared/bot/walk';
import { oneLine } from '@repartee/shared/text/wording';
import { fieldTag } from './field-tag';
import type { LineParts } from './line';

/** Where the lines are drawn from, and how a text is shown. */
export interface Spot {
  place: Place;
  depth: number;
  worded(text: string): string;
}

const listShape = shapeOf(field.actions('Do'));

const wayWords: Record<string, string> = {
  reply: 'go on to',
  change_to: 'go to',
  ask: 'ask',
  delegate_to: 'pass the message to',
};

const branchWords: Record<string, string> = {
  on_cancel: 'if cancelled',
  on_give_up: 'if they get stuck',
  on_error: 'if it fails',
  on_not_found: 'if there is no answer',
  on_timeout: 'if nobody comes',
  else: 'otherwise',
};

/** Steps that only tidy up after those before them. */
const ENDINGS = ['skip_rest', 'halt', 'end'];
const BUBBLES = ['say', 'markdown', 'html', 'buttons', 'quick_replies', 'list'];
/** Drawn though their lists are empty and folded away in the form, since most authors need them. */
const USUAL_BRANCHES = ['on_cancel'];

export function isWay(action: RawAction): boolean {
  return Object.hasOwn(wayWords, kindOf(action));
}

/** The values of an action that are not inside another action. */
function partsOf(raw: RawAction): Visit[] {
  return walk(listShape, [raw]).filter((visit) => enclosingActions(visit).length === 1);
}

const placeOf = ({ place }: Spot, { path }: Visit) => within(place, ...path.slice(1));

function textLine<Kind extends 'message' | 'button' | 'question'>(
  kind: Kind,
  spot: Spot,
  at: Place,
  source: string,
) {
  const { place, depth, worded } = spot;
  return { kind, place, depth, text: worded(source).trim(), editable: { place: at, source } };
}

function headingOf(action: Action): string {
  const { label } = actionKinds[action.kind];
  const withDetail = (detail: string | undefined) => (detail ? `${label} · ${detail}` : label);
  switch (action.kind) {
    case 'form':
      return withDetail(action.options.name);
    case 'http':
      return withDetail(
        action.options.url && summarizeAction(action).replace(/ https?:\/\/[^/]+(?=\/.)/, ' '),
      );
    case 'carousel': {
      const rows = action.options.table || action.options.cards.find(({ each }) => each)?.each;
      return rows ? `Cards · one for each row of “${withoutVars(rows)}”` : 'Cards';
    }
    case 'location':
      return withDetail(action.options.name);
    case 'handoff':
    case 'image':
    case 'video':
    case 'location_request':
    case 'contact_request':
      return label;
    default:
      return summarizeAction(action);
  }
}

function messageLines(action: Action, raw: RawAction, spot: Spot): LineParts[] {
  const key = action.kind === 'handoff' ? 'message' : 'caption' in action.options ? 'caption' : 'text';
  const text = valueAt(action.options, [key]);
  return typeof text === 'string' ? [textLine('message', spot, optionPlace(spot.place, raw, key), text)] : [];
}

function questionLine(data: FormField, spot: Spot): LineParts {
  const { ask = '' } = data;
  const source = typeof ask === 'string' ? ask : summarizeRow({ actions: ask }).text;
  const line = textLine('question', spot, within(spot.place, 'ask'), source);
  const editable = typeof ask === 'string' ? line.editable : undefined;
  return { ...line, text: oneLine(line.text), editable, tag: fieldTag(data), variable: data.into };
}

function formLines(action: Action, spot: Spot): LineParts[] {
  if (action.kind !== 'form' && action.kind !== 'question') return [];
  const at = (...keys: (string | number)[]) => ({ ...spot, place: within(spot.place, action.kind, ...keys) });
  const lines =
    action.kind === 'form'
      ? action.options.fields.map((data, index) => questionLine(data, at('fields', index)))
      : [questionLine(action.options, at())];
  const { confirm } = action.options;
  if (confirm !== undefined) {
    const line = textLine('question', at('confirm'), at('confirm').place, confirm);
    lines.push({ ...line, text: oneLine(line.text), tag: 'read back' });
  }
  return [...lines, { kind: 'more', text: '', place: spot.place, depth: spot.depth }];
}

function buttonLines(parts: Visit[], spot: Spot): LineParts[] {
  return parts
    .filter(({ shape }) => shape.type === 'object' && 'reply' in shape.fields && 'title' in shape.fields)
    .map((visit) => {
      const place = placeOf(spot, visit);
      const title = String(valueAt(visit.value, ['title']) ?? '');
      const line = textLine('button', { ...spot, place }, within(place, 'title'), title);
      return valueAt(visit.value, ['url']) ? line : { ...line, outlet: { kind: 'button', place } };
    });
}

function branchText(action: Action, key: string, label: string): string {
  if (key === 'then') label = summarizeAction(action);
  return branchWords[key] ?? label.charAt(0).toLowerCase() + label.slice(1);
}

/** A branch that only leads to another card is its label and its edge. Any other shows its steps. */
function branchLines(text: string, actions: RawAction[], spot: Spot): LineParts[] {
  const { place, depth } = spot;
  const steps = actions.filter((action) => !ENDINGS.includes(kindOf(action)));
  const isBare = steps.length === 0 || (steps.length === 1 && isWay(steps[0]));
  const line: LineParts = { kind: 'way', text, isBare, place, depth, outlet: { kind: 'list', place } };
  return isBare ? [line] : [line, ...listLines(actions, { ...spot, depth: depth + 1 })];
}

function branchesOf(action: Action, raw: RawAction, parts: Visit[], spot: Spot): LineParts[] {
  const options = shapeOf(actionKinds[action.kind].schema);
  return Object.entries(options.type === 'object' ? options.fields : {}).flatMap(([key, shape]) => {
    const place = optionPlace(spot.place, raw, key);
    if (shape.widget === 'actions') {
      const actions = valueAt(action.options, [key]);
      const isUsual = USUAL_BRANCHES.includes(key) || (!shape.advanced && action.kind !== 'per_channel');
      if (!Array.isArray(actions) && !isUsual) return [];
      const text = branchText(action, key, shape.label ?? key);
      return branchLines(text, Array.isArray(actions) ? actions : [], { ...spot, place });
    }
    // Lists that are kept by name, such as the labels of `classify`.
    const named = shape.type === 'record' && shape.item.type === 'object' && 'do' in shape.item.fields;
    return parts
      .filter(({ path }) => named && path.length === 4 && path[2] === key)
      .flatMap((visit) => {
        const actions = valueAt(visit.value, ['do']);
        const list = { ...spot, place: within(placeOf(spot, visit), 'do') };
        return branchLines(`if ${visit.path[3]}`, Array.isArray(actions) ? actions : [], list);
      });
  });
}

function stepLines(raw: RawAction, spot: Spot, isLast: boolean): LineParts[] {
  const { place, depth } = spot;
  const action = readAction(raw);
  if (!action) return [{ kind: 'heading', text: kindOf(raw) || 'Unknown step', place, depth }];
  if (isWay(raw)) {
    const text = action.kind === 'reply' && !isLast ? 'first run' : (wayWords[action.kind] ?? '');
    const target = String(valueAt(action.options, [action.kind === 'reply' ? 'script' : 'route']));
    return [{ kind: 'way', text, target, isBare: true, place, depth, outlet: { kind: 'action', place } }];
  }
  const parts = partsOf(raw);
  const isHeaded = !BUBBLES.includes(action.kind) && action.kind !== 'if' && action.kind !== 'question';
  const hasPictures = action.kind === 'image' || action.kind === 'carousel';
  return [
    ...(isHeaded ? [{ kind: 'heading', text: spot.worded(headingOf(action)), place, depth } as const] : []),
    ...(hasPictures ? [{ kind: 'pictures', text: '', place, depth } as const] : []),
    ...messageLines(action, raw, spot),
    ...formLines(action, spot),
    ...buttonLines(parts, spot),
    ...branchesOf(action, raw, parts, spot),
  ];
}

/** The lines of a list of actions, from top to bottom. A rule sets off each step that has parts of its own. */
export function listLines(actions: readonly RawAction[], spot: Spot): LineParts[] {
  const last = actions.findLastIndex((action) => !ENDINGS.includes(kindOf(action)));
  const steps = actions.map((raw, index) =>
    stepLines(raw, { ...spot, place: within(spot.place, index) }, index === last),
  );
  const isSection = (lines: LineParts[] = []) =>
    lines.length > 1 && lines[0]?.kind !== 'message' && spot.depth === 0;
  return steps.flatMap((lines, index) => {
    const hasRule = index > 0 && (isSection(lines) || isSection(steps[index - 1]));
    const rule: LineParts = { kind: 'rule', text: '', place: within(spot.place, index), depth: 0 };
    return hasRule ? [rule, ...lines] : lines;
  });
}
