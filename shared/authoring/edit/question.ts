import { editYaml } from '../../bot/yaml/edit';

interface AnswerKind {
  label: string;
  /** The trigger of the block that takes an answer. */
  when: unknown;
  /** The expression that is stored. */
  value: string;
  /** What is said to any other message, unless the author words it. */
  retry?: string;
  /** A trigger that is tried before `when`, for answers that it would wrongly take. */
  refuses?: string;
}

// The date reader takes a bare day for a time, so a time of day is found by its spelling.
const TIME_OF_DAY = String.raw`\b(?:(?:1[0-2]|0?[1-9])(?:[:.][0-5]\d)?\s*[ap]m|(?:[01]?\d|2[0-3])[:.h][0-5]\d)\b`;

const entity = (type: string) => ({ when: { entity: type }, value: 'match[0]' });

export const answerKinds = {
  text: { label: 'Any text', when: 'any_text', value: 'text' },
  day: {
    label: 'A day',
    when: { entity: 'date' },
    value: 'match[0][:10]',
    refuses: 'datetime_range',
    retry: 'Please give one day, such as Friday or 3 March.',
  },
  time: {
    label: 'A time of day',
    when: { regular_expression: TIME_OF_DAY },
    value: 'match[0]',
    retry: 'Please give a time, such as 10:30 or 3 pm.',
  },
  number: { label: 'A number', ...entity('number'), retry: 'Please give a number.' },
  email: {
    label: 'An email address',
    ...entity('email'),
    retry: 'That does not look like an email address.',
  },
  phone: { label: 'A phone number', ...entity('phone'), retry: 'That does not look like a phone number.' },
} satisfies Record<string, AnswerKind>;

export type AnswerKindName = keyof typeof answerKinds;

interface Question {
  /** It names both the question's card and the variable that stores the answer. */
  name: string;
  text: string;
  answer: AnswerKindName;
  retry?: string;
  canCancel: boolean;
}

/** The variable that keeps a question's answer, spelled so that a template can read it after `vars.`. */
export function answerVariable(name: string): string {
  return name.replace(/.*\//, '').replaceAll('-', '_').replace(/^\d/, 'answer_$&');
}

/** It names the way out, which a person who keeps answering wrongly could not guess. */
export function defaultRetry({
  answer,
  canCancel,
}: Pick<Question, 'answer' | 'canCancel'>): string | undefined {
  const { retry }: AnswerKind = answerKinds[answer];
  return retry && canCancel ? `${retry} To stop, type "cancel".` : retry;
}

/** A context that asks, keeps a good answer and goes back, and waits for another after a wrong one. */
export function questionYaml({ name, text, answer, retry, canCancel }: Question): string {
  const kind: AnswerKind = answerKinds[answer];
  const wrongAnswers = kind.retry ? [kind.refuses ?? [], 'everything_else'].flat() : [];
  const blocks = [
    { when: kind.when, do: [{ set: { [answerVariable(name)]: `{{ ${kind.value} }}` } }, 'exit_answer'] },
    ...wrongAnswers.map((when) => ({ when, do: [{ say: retry || defaultRetry({ answer, canCancel }) }] })),
    ...(canCancel ? [{ when: { keyword: 'cancel' }, do: [{ say: 'Cancelled.' }, 'exit_answer'] }] : []),
  ];
  return editYaml('', [{ op: 'set', path: [], value: { on_enter: [{ say: text }], blocks } }]);
}
