import { z } from 'zod';
import type { DialogueState } from '../state';
import { leftoverSchema, spotSchema } from '../waiting';
import type { Asking, FormRun } from './report';

const values = z.record(z.string(), z.json());

/** One run of a form, from the action that opened it until it is completed, cancelled or dropped. */
export const openFormSchema = z.object({
  id: z.number(),
  name: z.string().nullable(),
  spot: spotSchema,
  /** Innermost first. It begins with the rest of the form's own list. */
  leftovers: z.array(leftoverSchema),
  /** The hook that runs at every message and waits here, if one does. */
  hook: z.string().nullable(),
  /** Milliseconds since 1970. */
  openedAt: z.number(),
  /** The answers. A skipped field is null. */
  values,
  /** Each field's variable as it was, in a list that is empty if it had no value. Null until the form begins. */
  earlier: z.record(z.string(), z.array(z.json())).nullable(),
  asked: z.union([z.object({ field: z.string() }), z.enum(['confirm', 'change', 'nothing'])]),
  /** An answered field that the visitor wants to be asked again. */
  redo: z.string().nullable(),
  /** The fields that the visitor's last answer filled, which a bare correction is most likely about. */
  latest: z.array(z.string()).default([]),
  /** Bad answers in a row. */
  tries: z.number(),
  /** Messages in a row that were about something else. */
  ignored: z.number().optional(),
  /** The options ticked so far, where several may be chosen. */
  ticked: z.array(z.json()),
  /** What a bare yes or no replies to, in place of the question. */
  offer: z.enum(['go_on', 'cancel']).nullable(),
  /** The hash of the last message, if it might have been a text field's answer but was taken for something else. */
  doubted: z.number().nullable(),
  /** Set once something else has had the conversation, until the form speaks again. */
  isAway: z.boolean(),
  /** The other questions that were open when the form last spoke. Only newer ones come before it. */
  olderQuestions: z.array(z.string()),
  /** Set by `pause_form`, until the next message. */
  isPaused: z.boolean().optional(),
  /** The fields whose answers `on_answer` has yet to see. Absent when it is not due. */
  unchecked: z.array(z.string()).optional(),
  /** The values as `on_answer` left them, which no rule refuses. */
  checked: values.optional(),
  /** Set once its answers are sent again, after a failed call. */
  isResent: z.boolean().optional(),
  /** The field that a custom action wants asked next, or null if it has ended the form. */
  requested: z.string().nullable().optional(),
});

export type OpenForm = z.infer<typeof openFormSchema>;

/** What the forms of one turn know of each other. */
export class FormsInTurn {
  readonly reports = new Map<number, FormRun>();
  /** The hooks whose form has ended in this turn, and which must not open it again at once. */
  readonly endedHooks: string[] = [];
  /** The types that a form has taken from the message, so that the next form does not take the same words. */
  readonly takenTypes: string[] = [];
  /** The hook that is running, of those that run at every message. */
  hook: string | undefined;
  /** The form whose leftovers are running. */
  resumed: OpenForm | undefined;
  /** The form whose `on_answer` is running. */
  checking: OpenForm | undefined;
  /** The form that has asked its question in this turn. */
  asker: OpenForm | undefined;
  /** What became of a question that the visitor asked in passing, for the trace. */
  aside: string | undefined;
  /** Whether an open form has been given the message, and whether it took something from it. */
  hadMessage = false;
  tookMessage = false;
  /** Whether a form has been cancelled or given up. */
  wasAbandoned = false;
}

/** The questions of `ask` and of a story that are waiting for their answer. */
export function otherQuestions({ beforeAsk, route, story }: DialogueState): string[] {
  return [
    ...(beforeAsk ? [`ask ${route}`] : []),
    ...(story?.asked ? [`story ${story.name} ${story.asked}`] : []),
  ];
}

/** The kind of question that has come up since the form last spoke, and that it stands aside for. */
export function newerQuestion(state: DialogueState, form: OpenForm): 'ask' | 'story' | undefined {
  if (form.isPaused) return 'story';
  const newer = otherQuestions(state).find((question) => !form.olderQuestions.includes(question));
  return newer === undefined ? undefined : newer.startsWith('ask') ? 'ask' : 'story';
}

/** Whether a form has come up since the other questions were asked, and so has the visitor's answers. */
export function isBehindForm(state: DialogueState): boolean {
  const form = state.forms.at(-1);
  return form !== undefined && newerQuestion(state, form) === undefined;
}

/** Whether the next message goes to a form that has asked its question. */
export function isFormListening(state: DialogueState): boolean {
  return Boolean(state.forms.at(-1)?.earlier) && isBehindForm(state);
}

/** Whether a form should ask again with no message to prompt it, as after a person hands back. */
export function isFormDue(state: DialogueState): boolean {
  return state.forms.at(-1)?.isAway === true && !state.handoff && !state.waitingAgent && isBehindForm(state);
}

export function withFormAway(state: DialogueState, isAway: boolean): DialogueState {
  const last = state.forms.at(-1);
  return last ? { ...state, forms: state.forms.with(-1, { ...last, isAway }) } : state;
}

export function askedField({ asked }: OpenForm): string | null {
  return typeof asked === 'object' ? asked.field : null;
}

export function askingOf({ forms }: Pick<DialogueState, 'forms'>): Asking | undefined {
  const form = forms.at(-1);
  return form && { form: form.name, field: askedField(form) };
}
