import type { Span } from '../../text/span';
import { type Shares, shareOut } from './assign';
import { controlOf, givesUp, nonAnswerOf } from './controls';
import { type Mention, sameValue } from './mention';
import {
  around,
  type Clause,
  hasKind,
  hasStance,
  LONGEST_READ,
  negates,
  overlaps,
  topicWords,
} from './message';
import type { Sharing } from './offers';
import type { AnswerField, FieldAnswer, FormReading } from './types';
import { verdictOf } from './yes-no';

/** What a whole message means to a form. Limits are not checked here. */
export function readForm(text: string, sharing: Sharing): FormReading {
  const { message, form, offers, asked } = sharing;
  const own = offers.find(({ field }) => field === asked);
  const isOption =
    asked?.type === 'choice' && own?.reply?.explicit && own.mentions.length === 0 && !own.reply.start;
  const control = isOption || text.length > LONGEST_READ ? undefined : controlOf(message);
  if (control && !(asked?.type === 'name' && own?.reply?.explicit))
    return { answers: [], control, question: false };

  const shares = shareOut(sharing);
  const relative = [...shares].find(([field, mention]) => isRelative(sharing, field, mention));
  for (const [field, mention] of shares) {
    if (isRelative(sharing, field, mention) || !isMeant(sharing, field, mention, shares))
      shares.delete(field);
  }
  let answers = answersOf(sharing, shares);
  const change =
    fieldToChange(sharing, shares) ??
    (relative && !around(message, relative[1]).clause?.question ? relative[0] : undefined);
  const corrects = change !== undefined || answers.some((answer) => answer.corrects);
  // The "no" of "no, make it 5" is not for the question in hand.
  if (
    corrects &&
    asked &&
    own?.reply?.value !== true &&
    own?.reply &&
    !own.reply.explicit &&
    ['yes_no', 'choice'].includes(asked.type)
  ) {
    answers = answers.filter(({ field }) => field !== asked.name);
  }
  if (asked?.type === 'text') {
    const spans = offers.flatMap(({ mentions }) => mentions);
    const isCued =
      hasStance(message.words, 'no', 'retracting', 'changing') ||
      hasKind(message.words, 'setting') ||
      spans.some(({ rejected }) => rejected);
    const rest = topicWords(message.words, spans).filter(
      (word) => !sharing.labels.fieldIn([word], form.fields),
    );
    if (!corrects || !isCued || rest.length > 0) return textReading(text, asked, sharing);
  }

  const taken = [...shares]
    .filter(([field]) => answers.some((answer) => answer.field === field.name))
    .map(([, mention]) => mention);
  const isSideQuestion = (clause: Clause): boolean =>
    clause.question !== undefined &&
    !taken.some((mention) => overlaps(mention, clause)) &&
    !(change && hasStance(clause.words, 'changing')) &&
    !(
      clause.question === 'marked' &&
      topicWords(clause.words).length === 0 &&
      (taken.length > 0 || verdictOf(message).value !== undefined)
    );
  const reading: FormReading = { answers, question: message.clauses.some(isSideQuestion) };
  if (change) reading.change = change.name;
  if (own?.loose && asked && shares.has(asked)) reading.loose = true;
  const isAnswered = change !== undefined || answers.length > 0;
  if (!isAnswered && shares.size === 0 && givesUp(message))
    return { answers: [], control: 'cancel', question: false };
  const confirmed = form.asked === 'confirm' ? confirmation(text, sharing, isAnswered, shares) : undefined;
  if (confirmed !== undefined) reading.confirmed = confirmed;
  const nonAnswer = isAnswered || confirmed !== undefined ? undefined : nonAnswerOf(message);
  if (nonAnswer) reading.nonAnswer = nonAnswer;
  return reading;
}

function textReading(text: string, { name }: AnswerField, { message, form }: Sharing): FormReading {
  const value = text.trim();
  if (!value) return { answers: [], question: false, nonAnswer: 'gibberish' };
  const question = message.clauses.some((clause) => clause.question);
  const answer = { field: name, value, corrects: isCorrection(form.values[name], value), offered: question };
  return { answers: [answer], question, loose: true };
}

function isCorrection(old: FieldAnswer['value'] | undefined, value: FieldAnswer['value']): boolean {
  return old !== undefined && old !== null && !sameValue(old, value);
}

function answersOf({ message, form, offers, asked }: Sharing, shares: Shares): FieldAnswer[] {
  return offers.flatMap(({ field }) => {
    const mention = shares.get(field);
    const old = form.values[field.name];
    if (!mention || (field !== asked && sameValue(old, mention.value))) return [];
    const isWhole = mention.start === 0 && mention.end === message.text.length;
    const clause = field.type === 'yes_no' || isWhole ? undefined : around(message, mention).clause;
    return [
      {
        field: field.name,
        value: mention.value,
        corrects: isCorrection(old, mention.value),
        offered: clause?.question !== undefined,
      },
    ];
  });
}

/** "Two more people" and "an hour later" are differences, which are better asked for than worked out. */
function isRelative({ message, form }: Sharing, field: AnswerField, mention: Mention): boolean {
  if (form.values[field.name] === undefined || !['people', 'number', 'time', 'money'].includes(field.type))
    return false;
  const { before, after } = around(message, mention);
  const within = message.words.filter((word) => overlaps(word, mention));
  return hasKind([...before.slice(-2), ...within, ...after.slice(0, 1)], 'relative');
}

/** "Can you make it Friday?" offers a day, and "is there music on Friday?" only speaks of one. */
function isMeant(
  { message, form, asked, offers, labels }: Sharing,
  field: AnswerField,
  mention: Mention,
  shares: Shares,
): boolean {
  const { clause } = around(message, mention);
  if (
    !clause?.question ||
    field.type === 'yes_no' ||
    (mention.start === 0 && mention.end === message.text.length)
  )
    return true;
  const isQuantity = /^(?:number|people|date|time|datetime|duration|money)$/.test(field.type);
  if ((field === asked || form.asked === 'nothing') && isQuantity) return true;
  const { words } = clause;
  if (hasStance(words, 'changing') || hasKind(words, 'setting')) return true;
  const spans: Span[] = offers.flatMap(({ mentions }) => mentions).concat(mention);
  const topics = topicWords(words, spans).filter((word) => !labels.fieldIn([word], [field]));
  const isOpen = field === asked || form.asked === 'nothing';
  if (hasKind(words, 'availability') && !hasKind(words, 'proposing')) return isOpen;
  if (isOpen && clause.question !== 'asking') return true;
  // "Can I come with 4 people at 8?" was asked for the time, so the rest of it is an answer too.
  const reply = asked && shares.get(asked);
  if (
    reply &&
    field !== asked &&
    overlaps(reply, clause) &&
    form.values[field.name] === undefined &&
    isQuantity
  )
    return true;
  return hasKind(words, 'proposing')
    ? topics.length <= 1
    : topics.length === 0 && clause.question !== 'asking';
}

/** A filled field that the message objects to without a new value: "change the time", "not Thursday". */
function fieldToChange(
  { message, form, offers, labels, asked }: Sharing,
  shares: Shares,
): AnswerField | undefined {
  const filled = offers.filter(
    ({ field }) => form.values[field.name] !== undefined && field !== asked && !shares.has(field),
  );
  const stated = (mention: Mention): boolean => around(message, mention).clause?.question !== 'asking';
  const isFree = (mention: Mention): boolean =>
    ![...shares.values()].some((share) => overlaps(share, mention));
  const isCued =
    form.asked === 'change' ||
    hasStance(message.words, 'changing', 'no', 'retracting') ||
    hasKind(message.words, 'setting');
  const doubted = filled.filter(({ field, mentions }) =>
    mentions.some(
      (mention) =>
        stated(mention) &&
        isFree(mention) &&
        (mention.rejected
          ? sameValue(mention.value, form.values[field.name])
          : mention.explicit && mention.doubt && isCued && shares.size === 0),
    ),
  );
  if (doubted.length === 1) return doubted[0]?.field;

  const mentions = offers.flatMap((offer) => offer.mentions.filter(({ explicit }) => explicit));
  for (const clause of message.clauses) {
    if (clause.question === 'asking' || [...shares.values()].some((share) => overlaps(share, clause)))
      continue;
    const words = clause.words.filter(
      (word) => !word.stance && !mentions.some((mention) => overlaps(mention, word)),
    );
    const field = labels.fieldIn(
      words,
      offers.map((offer) => offer.field),
    );
    if (!field || !filled.some((offer) => offer.field === field)) continue;
    const isNegated = clause.words.some(negates);
    const objects = hasStance(clause.words, 'changing')
      ? !isNegated
      : isNegated
        ? hasStance(clause.words, 'approval')
        : clause.words.some(({ stance, key }) => stance === 'no' && key.length > 3);
    const isPointed =
      (form.asked === 'change' || (form.asked === 'confirm' && verdictOf(message).value === false)) &&
      !hasStance(clause.words, 'approval');
    const rest = topicWords(words).filter((word) => labels.fieldIn([word], [field]) === undefined);
    if ((objects || isPointed) && rest.length <= (objects ? 1 : 0)) return field;
  }
  return undefined;
}

function confirmation(
  text: string,
  { message, form, offers }: Sharing,
  isAnswered: boolean,
  shares: Shares,
): boolean | undefined {
  if (isAnswered) return false;
  const { value, reserved } = verdictOf(message);
  if (!value) return value;
  // A value that went to no field may be a correction that was not understood.
  const agreeing: Span[] = offers.flatMap(({ field, mentions }) =>
    mentions.filter((mention) => !mention.rejected && sameValue(mention.value, form.values[field.name])),
  );
  const isUnread = (mention: Mention): boolean => {
    const { clause } = around(message, mention);
    const isIdiom = message.words.some((word) => overlaps(word, mention) && word.stance);
    const isAside =
      clause?.question === 'asking' ||
      (mention.doubt === 'vague' && !hasKind(clause?.words ?? [], 'setting'));
    return !isIdiom && !isAside && ![...agreeing, ...shares.values()].some((span) => overlaps(span, mention));
  };
  const hasUnread = offers.some(({ mentions }) => mentions.some(isUnread));
  return reserved || hasUnread || text.length > LONGEST_READ ? undefined : true;
}
