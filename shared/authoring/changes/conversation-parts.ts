import { actionKinds, readAction, summarizeAction } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import { type FileKindName, fileKinds } from '../../bot/file-kinds';
import { splitKind } from '../../bot/schema/kinds';
import { shapeOf } from '../../bot/schema/shape';
import { visitorTexts } from '../../bot/translation/texts';
import { type Visit, walk } from '../../bot/walk';
import { isRecord } from '../../json';
import { type Part, quoted } from './part';

/** The names of texts whose field's label does not read as a noun. */
const nouns: Record<string, string> = {
  'Read back': 'read-back',
  'After a bad answer, say': 'reply to a bad answer',
  'Otherwise say': 'reply to a bad answer',
  'When the documents do not answer': 'reply to an unanswered question',
  'Ask the visitor first': 'question',
  'Text above': 'message',
};

/** A step that its texts do not already describe. */
function stepOf({ shape, value }: Visit): string | undefined {
  const action = shape.widget === 'action' ? readAction(value) : undefined;
  if (!action) return undefined;
  const { label, group } = actionKinds[action.kind];
  const isDescribed = group === 'reply' || action.kind === 'form' || action.kind === 'question';
  return isDescribed ? label : summarizeAction(action);
}

function ownerOf(visit: Visit | undefined): string | undefined {
  if (!visit) return undefined;
  const { shape, value, parent } = visit;
  if (shape.type === 'object' && isRecord(value)) {
    if ('ask' in shape.fields && value.into) return `the question ${quoted(String(value.into))}`;
    if (parent && typeof value.title === 'string') return quoted(value.title);
  }
  const step = stepOf(visit);
  return step ? `the step ${quoted(step)}` : ownerOf(parent);
}

function labelOf({ shape, parent, path }: Visit): string {
  const key = path.findLast((one) => typeof one === 'string');
  const isEntry = parent?.shape.type === 'record';
  return isEntry ? String(key) : (shape.label ?? parent?.shape.label ?? String(key));
}

const isInTrigger = (visit: Visit | undefined): boolean =>
  visit !== undefined && (visit.shape.widget === 'trigger' || isInTrigger(visit.parent));

function triggerText(value: unknown): string {
  const { name = '', value: keys } = splitKind(value) ?? {};
  const given = [isRecord(keys) ? Object.values(keys) : (keys ?? [])].flat().join(', ');
  return `${name.replaceAll('_', ' ')}${given && `: ${given}`}`;
}

/** The texts, steps, triggers and settings of the one YAML file that `bot` holds. */
export function conversationParts(bot: Bot, kind: FileKindName, raw: unknown): Part[] {
  const texts = visitorTexts(bot).filter(
    ({ role, place }) => role !== 'Keyword' && (role !== 'Label' || place.path.at(-1) === 'label'),
  );
  const written = new Map(texts.map((text) => [text.place.path.join('.'), text]));
  return walk(shapeOf(fileKinds[kind].schema), raw).flatMap((visit): Part | Part[] => {
    const { shape, value, path, parent } = visit;
    const at = path.join('.');
    if (shape.widget === 'trigger') return { what: 'the trigger', text: triggerText(value), at };
    if (shape.type === 'union' || isInTrigger(parent)) return [];
    const step = stepOf(visit);
    if (step) return ['Message', 'Buttons'].includes(step) ? [] : { what: 'the step', text: step, at };
    const { role, source } = written.get(at) ?? {};
    if (role && source) return { what: `the ${nouns[role] ?? role.toLowerCase()}`, text: source, at };
    if (typeof value === 'object' && shape.type !== 'any') return [];
    const owner = ownerOf(parent);
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
    return { what: `${quoted(labelOf(visit))}${owner ? ` of ${owner}` : ''}`, text, at, owner: owner ?? '' };
  });
}
