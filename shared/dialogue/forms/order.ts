import type { TriggerName } from '../../bot/triggers';
import { formMessages } from '../../nlu/languages/messages';
import { WORD_FOR_WORD } from '../../nlu/understanding';
import { hashOf } from '../../random/hash';
import { fold } from '../../text/fold';
import type { Frame } from '../frame';
import { faqChance, isInDocuments } from '../matching/faq-question';
import { tapRow } from '../tables/tapped-row';
import { dealsWithMessage } from '../trace-facts';
import { understand } from '../understand';
import { untilWaiting } from '../waiting';
import { takeUp } from './advance';
import { answerOf, findButton, type Meaning, NOTHING } from './buttons';
import type { Filling } from './filling';
import { isGoodbye, isNoAttempt } from './ignored';
import { intendedTask, SURE, weighIntent } from './intent';
import { isFormPayload } from './payload';
import { countWords, isOddNo, readMessage } from './read';
import { readWithModel } from './read-with-model';
import { askOnceMore, isClear, respond, retry } from './respond';
import { isInterrupted } from './return';
import { newerQuestion, type OpenForm } from './state';
import { isTitleAnAnswer } from './typed-title';
import { builtInMessages, say, wording } from './words';

/** Tries the context's blocks of these kinds, in their usual order. True means that one took the message. */
export type TryBlocks = (kinds: readonly TriggerName[]) => Promise<boolean>;

const EXACT: TriggerName[] = [
  'chat_opened',
  'membership',
  'recurring_notification',
  'postback',
  'deep_link',
  'command',
  'keyword',
];
const SENT: TriggerName[] = ['location', 'any_attachment', 'regular_expression'];
const BY_MEANING: TriggerName[] = [...SENT, 'intent'];
const CATCH_ALL: TriggerName[] = [
  'any_number',
  'any_text',
  'any_intent',
  'datetime_range',
  'entity',
  'everything_else',
];

const FEWEST_WORDS_OF_A_TASK = 4;
const MOST_WORDS_OF_AN_ASIDE = 10;

/** The order in which a message is tried while a form waits. It stands in for the order of blocks. */
export async function matchInForm(frame: Frame, form: OpenForm, tryBlocks: TryBlocks): Promise<void> {
  const { run } = frame;
  const { message, event } = run;
  run.forms.hadMessage = true;
  const payload = (message.click ?? message.typedClick)?.payload;
  const isOwnClick = payload !== undefined && isFormPayload(payload);
  const newer = isOwnClick ? undefined : newerQuestion(run.state, form);
  delete form.isPaused;
  if (newer && (await tryBlocks([...EXACT, ...BY_MEANING, ...(newer === 'ask' ? CATCH_ALL : [])]))) return;
  // A click on "Did you mean" has its meaning already.
  if (message.meant) return void (await tryBlocks(['intent', ...CATCH_ALL]));
  const hasContent = message.text ?? message.click ?? event.attachment ?? event.location;
  if (hasContent === undefined) return void (newer || (await tryBlocks(EXACT)));

  const filling = await takeUp(frame, form);
  filling.look();
  if (isOwnClick) return click(filling, payload);
  const tryExact = async (meaning: Meaning, tryThem: TryBlocks): Promise<boolean> => {
    if (isTitleAnAnswer(filling, meaning)) message.typedClick = undefined;
    const mayRepeat = message.typedClick && message.isEarlierTitle && filling.asked?.type === 'text';
    form.doubted = mayRepeat ? hashOf(message.text ?? '') : null;
    return (!newer && !tapRow(frame, message.typedClick)) || tryThem(EXACT);
  };
  if (filling.asked?.data.as_typed && message.text?.trim()) {
    const answer = answerOf(filling.asked, message.text.trim());
    return (await tryExact(answer, tryBlocks)) ? undefined : respond(filling, answer);
  }
  const meaning = await readMessage(filling);
  if ((meaning.control || !meaning.isOwn) && (await isRuledOut(frame, filling))) {
    if (await tryBlocks(['intent'])) return;
    if (!meaning.control) return retry(filling, NOTHING);
  }
  if (meaning.control || meaning.isOwn) return respond(filling, meaning);
  if (!isClear(meaning) && (await isGoodbye(message.text)))
    return respond(filling, { ...NOTHING, control: 'cancel' });

  const tryOthers = async (kinds: readonly TriggerName[]): Promise<boolean> => {
    const isTaken = await tryBlocks(newer ? kinds.filter((kind) => CATCH_ALL.includes(kind)) : kinds);
    if (isTaken && !run.forms.tookMessage) filling.trace('left it to the blocks');
    return isTaken;
  };
  const { doubted } = form;
  if (await tryExact(meaning, tryOthers)) return;

  const { nonAnswer } = meaning;
  // "No thanks" to an optional question is a skip, though the bot may also know it as an intent.
  const isSkip = nonAnswer === 'declined' && (filling.asked?.data.optional || form.ticked.length > 0);
  if (isSkip || nonAnswer === 'pause') return retry(filling, meaning);
  if (nonAnswer === 'why' && (await faqChance(frame)) < SURE) {
    // "Why do you need the time?" has a word of "what time do you close".
    const isTaught = (await weighIntent(frame)).confidence >= WORD_FOR_WORD;
    return (await tryOthers(isTaught ? BY_MEANING : SENT)) ? undefined : retry(filling, meaning);
  }

  const text = message.text ?? '';
  const isForText = meaning.loose === true && filling.asked?.type === 'text';
  if (isForText && (doubted === hashOf(text) || (meaning.question && invitesQuestion(filling))))
    return respond(filling, meaning);
  if (isForText && isOddNo(filling, text)) return askOnceMore(filling, text);
  if (isForText) form.doubted = hashOf(text);

  if (isClear(meaning) && !(isForText && meaning.question)) {
    const isOffered = meaning.answers.length > 0 && meaning.answers.every(({ offered }) => offered);
    if (isOffered && (await faqChance(frame)) >= SURE) return answerQuestion(frame, filling, tryOthers);
    if ((await isForAnother(frame, filling, meaning)) && (await tryOthers(['intent']))) return;
    const alsoAsks = meaning.question && !meaning.answers.some(({ offered }) => offered);
    const answerToo = async () => {
      await untilWaiting(() => answerQuestion(frame, filling, tryOthers));
      return !isInterrupted(run, form);
    };
    return respond(filling, meaning, alsoAsks ? answerToo : undefined);
  }
  // People also ask by naming a topic: "opening hours".
  if (meaning.question || (!nonAnswer && (await faqChance(frame)) >= SURE))
    return answerQuestion(frame, filling, tryOthers);
  if (isNoAttempt(filling, meaning) && (await isInDocuments(frame)))
    return answerQuestion(frame, filling, tryOthers);
  if (nonAnswer !== 'attempt') await weighIntent(frame);
  if (await tryOthers(nonAnswer === 'attempt' ? SENT : BY_MEANING)) return;
  const answers = text && !nonAnswer?.match(/declined|unknown/) ? await readWithModel(filling, text) : [];
  return answers.length > 0 ? respond(filling, { ...NOTHING, answers }) : retry(filling, meaning);
}

/** Whether the message surely has one of the asked field's `not_intents`. */
async function isRuledOut(frame: Frame, { asked }: Filling): Promise<boolean> {
  const others = asked?.data.not_intents;
  if (!others?.includes((await understand(frame.run, frame.where)).intent ?? '')) return false;
  const { intent, confidence } = await weighIntent(frame);
  return intent !== null && confidence >= SURE;
}

function click(filling: Filling, payload: string): Promise<void> {
  const button = findButton(filling, payload);
  filling.frame.run.chosenTitle = button?.title;
  if (button) return respond(filling, button.meaning);
  filling.trace('got an old button');
  say(filling.frame, wording(filling.frame, 'old_button'));
  return respond(filling, NOTHING);
}

/** Lets the bot's other blocks and its documents answer. The form asks again at the end of the turn. */
async function answerQuestion(frame: Frame, filling: Filling, tryBlocks: TryBlocks): Promise<void> {
  const { trace, used } = frame.run;
  const [steps, replies] = [trace.length, used.replies];
  const isOwn = (await intendedTask(frame, filling.form, true))?.isOwn;
  await tryBlocks([...(isOwn ? SENT : BY_MEANING), ...CATCH_ALL]);
  const since = trace.slice(steps);
  const isAnswered = since.some(dealsWithMessage);
  const isFromDocuments = since.some(({ detail }) => detail?.type === 'knowledge');
  if (isAnswered)
    frame.run.forms.aside = `answered ${isFromDocuments ? 'from the FAQ or documents' : 'by a block'}`;
  if (used.replies === replies && !frame.run.state.handoff) {
    filling.trace('found no answer to a question');
    say(filling.frame, wording(filling.frame, 'cannot_answer'));
  }
  if (!isAnswered && filling.form.doubted !== null) say(filling.frame, wording(filling.frame, 'send_again'));
}

/** "What is your question?" is rightly answered with one. */
function invitesQuestion({ asked, frame }: Filling): boolean {
  const words = fold([asked?.name, asked?.label, asked?.ask].join(' '));
  // Variables are often named in English, whatever the bot speaks.
  return [builtInMessages(frame.run), formMessages.en].some((messages) =>
    messages.invitesQuestion.test(words),
  );
}

/** Whether a message that holds an answer is more likely meant for an intent's block. */
async function isForAnother(frame: Frame, filling: Filling, meaning: Meaning): Promise<boolean> {
  const { answers, loose, bare, confirmed } = meaning;
  const words = countWords(frame.run.message.text ?? '');
  const isWeak =
    answers.some(({ offered }) => offered) || (loose === true && words <= MOST_WORDS_OF_AN_ASIDE);
  const mayStartTask =
    words >= FEWEST_WORDS_OF_A_TASK && !loose && !bare && !answers.some(({ corrects }) => corrects);
  if (confirmed === true || !(isWeak || mayStartTask)) return false;
  const task = await intendedTask(frame, filling.form);
  if (!task?.isSure || task.isOwn || !(isWeak || task.waits)) return false;
  // Free text is often about the bot's own trade, but a wish for a person must not be stored as text.
  if (filling.asked?.type !== 'text' || task.handsOver) return true;
  return (await weighIntent(frame, { least: SURE })).intent !== null;
}
