import type { Json } from '../../json';
import type { Span } from '../../text/span';
import type { Clock } from '../built-ins/dates/calendar';
import type { FoundEntity } from '../understanding';

export interface AnswerOption {
  title: string;
  /** What is stored. Without it, the title is. */
  value?: Json;
  synonyms?: readonly string[];
}

/** What reading needs to know of a field, with its templates filled in. */
export interface AnswerField {
  name: string;
  /** A type of field, or an entity of the bot. */
  type: string;
  label?: string;
  /** The wording of its question, whose words help to tell two fields of one type apart. */
  ask?: string;
  min?: number | string;
  max?: number | string;
  whole?: boolean;
  future?: boolean;
  country?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  options?: readonly AnswerOption[];
  multiple?: boolean;
}

interface Surroundings {
  clock: Clock;
  /** What the bot's own model found in the same text. */
  entities?: readonly FoundEntity[];
}

/** A field, the read-back, "What shall I change?", or nothing, for the message that opened the form. */
export type Asked = { field: string } | 'confirm' | 'change' | 'nothing';

export interface FormSoFar extends Surroundings {
  fields: readonly AnswerField[];
  /** By field. One with no answer yet is absent. */
  values: Readonly<Record<string, Json | undefined>>;
  asked: Asked;
  /** The fields that the previous message filled, which a bare "no, make it 8" most likely means. */
  latest?: readonly string[];
}

/** Why a value that was read cannot be kept. */
export type Refusal =
  | 'too_small'
  | 'too_large'
  | 'too_early'
  | 'too_late'
  | 'in_the_past'
  | 'not_whole'
  | 'too_short'
  | 'too_long'
  | 'no_match';

export interface FieldAnswer {
  field: string;
  value: Json;
  /** It takes the place of another value. */
  corrects: boolean;
  /** It stands inside a question, so a block that clearly takes the message comes first. */
  offered: boolean;
  refused?: Refusal;
}

export type ControlWord = 'cancel' | 'back' | 'skip' | 'repeat';

/** `attempt` is a vague value of the asked type, `pause` is "hang on", and `several` is two options where one is wanted. */
export type NonAnswer =
  'declined' | 'unknown' | 'small_talk' | 'gibberish' | 'attempt' | 'pause' | 'why' | 'several';

/** What a message means to a form. */
export interface FormReading {
  /** In the order of the fields. A value that a field already has comes again only if that field was asked. */
  answers: FieldAnswer[];
  /** A field that the visitor wants changed, with no new value. */
  change?: string;
  /** With a control word, nothing else is read. */
  control?: ControlWord;
  /** The reply to the read-back. It is never true beside a change, or beside a doubt that was not understood. */
  confirmed?: boolean;
  /** The message asks something that is not an offer of a value. */
  question: boolean;
  nonAnswer?: NonAnswer;
  /** The asked field takes nearly any words, so a block that clearly takes the message comes first. */
  loose?: boolean;
  /** The message holds values and courtesies, and nothing else. */
  bare?: boolean;
}

export interface AnswerReader {
  read(text: string, form: FormSoFar): FormReading;
  /** The reply to one question that stands alone. */
  readOne(text: string, field: AnswerField, surroundings: Surroundings): FieldAnswer | undefined;
  /** Whether a text asks about these values, and offers none of them. */
  onlyAsksAbout(text: string, values: readonly Span[]): boolean;
  /** Checks a value that came another way: from a click, a model or an earlier run. */
  check(value: Json, field: AnswerField, clock: Clock): { value: Json; refused?: Refusal } | undefined;
}
