import { localName } from '../../bot/schema/action-server';
import type { RawAction } from '../../bot/schema/fields';
import type { NewBot } from '../new-bot';
import type { Domain } from './domain';
import type { Training } from './nlu';
import type { Responses } from './responses';

/** What every part of the conversion works with. */
export interface Around {
  bot: NewBot;
  domain: Domain;
  responses: Responses;
  training: Training;
  language: string;
  /** The index made of the project's documents, if it has any. */
  index?: string;
  /** The custom actions that some step runs. */
  called: Set<string>;
}

export const FALLBACK = 'nlu_fallback';
export const DEACTIVATE = ['action_deactivate_loop', 'action_deactivate_form'];
/** Stands in a story where the bot asks something of its own while a form is open. */
export const PAUSE = 'pause the form';

const NO_EFFECT = [
  'action_listen',
  'action_extract_slots',
  'action_unlikely_intent',
  'action_clean_stack',
  'action_hangup',
];
const NEED_A_MODEL = ['action_trigger_chitchat', 'action_trigger_search'];
const NOT_HERE = [
  'action_back',
  'action_revert_fallback_events',
  'action_reset_routing',
  'action_repeat_bot_messages',
  'action_cancel_flow',
];

const sayIfThere = ({ responses }: Around, ...names: string[]): RawAction[] =>
  names
    .filter((name) => responses.has(name))
    .slice(0, 1)
    .flatMap((name) => responses.steps(name));

export function notUnderstood(around: Around, ...others: string[]): RawAction[] {
  return sayIfThere(around, ...others, 'utter_default', 'utter_ask_rephrase', 'utter_please_rephrase');
}

/** The steps for one of Rasa's own actions. Undefined for any other. */
function builtIn(name: string, around: Around, where: string): RawAction[] | undefined {
  const { bot, index } = around;
  const orElse = () => notUnderstood(around);
  if (NO_EFFECT.includes(name)) return [];
  if (DEACTIVATE.includes(name)) return ['cancel_form'];
  if (name === 'action_restart')
    return [...sayIfThere(around, 'utter_restart'), 'cancel_form', 'reset_dialog'];
  if (name === 'action_session_start') return ['cancel_form'];
  if (name === 'action_default_fallback' || name === 'action_default_ask_rephrase')
    return orElse().length > 0 ? orElse() : [{ did_you_mean: {} }];
  if (name === 'action_two_stage_fallback' || name === 'action_default_ask_affirmation')
    return [{ did_you_mean: { otherwise: notUnderstood(around, 'utter_ask_rephrase') } }];
  if (name === 'action_trigger_search' && index) return [{ answer_from: index }];
  if (NEED_A_MODEL.includes(name))
    return [bot.gap(name, where, 'Add an Assistant step, or one that answers from documents.')];
  if (NOT_HERE.includes(name)) return [bot.gap(name, where, 'No step undoes or repeats earlier turns.')];
  return undefined;
}

export function isCustom(name: string, domain: Domain): boolean {
  return (
    domain.actions.includes(name) &&
    !name.startsWith('utter_') &&
    !domain.responses.has(name) &&
    !domain.forms.has(name)
  );
}

export function customAction(name: string, around: Around, optional = false): RawAction {
  around.called.add(name);
  return { custom_action: optional ? { name, optional } : name };
}

/** The response that a retrieval action such as `utter_faq` gives to `faq/prices`. */
export function responseFor(action: string, intent: string, { responses }: Domain): string | undefined {
  const retrieved = `${action.replace(/^respond_/, 'utter_')}/${intent.split('/')[1]}`;
  return [retrieved, action].find((name) => responses.has(name));
}

/** What an action of a story, rule or flow becomes. */
export function stepsOf(name: string, around: Around, where: string, intent = ''): RawAction[] {
  const { bot, domain, responses } = around;
  if (name === PAUSE) return ['pause_form'];
  if (domain.forms.has(name)) return [{ reply: localName(name) }];
  const response = responseFor(name, intent, domain);
  if (response) return responses.steps(response);
  // A project's own action of the same name takes the place of Rasa's.
  const own = isCustom(name, domain) && !DEACTIVATE.includes(name) ? undefined : builtIn(name, around, where);
  if (own) return own;
  if (name.startsWith('utter_'))
    return [bot.gap(`The response ${name}`, where, 'The domain does not have it.')];
  return [customAction(name, around)];
}
