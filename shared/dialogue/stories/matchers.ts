import type { StoryChoice } from '../../bot/payload';
import { type Story, storiesOf, UNKNOWN_STORY } from '../../bot/stories';
import { isBehindForm } from '../forms/state';
import type { Frame } from '../frame';
import type { Matcher } from '../matcher';
import { describeUnderstanding, understand } from '../understand';
import { readAnswer, readRoles } from './read-roles';
import { answer, enterStory } from './run-story';
import { currentStory, selectStory, storyNamed } from './select';

/** Stories stand aside while the context that has the message is waiting for the answer to an `ask`. */
function storiesApply({ run, at }: Frame): boolean {
  const isAsking = run.state.beforeAsk !== null && at.pass.context === run.savedContext;
  return run.bot.yaml.story.size > 0 && !isAsking;
}

export async function tryChoice(frame: Frame, choice: StoryChoice | undefined): Promise<boolean> {
  if (!choice || !storiesApply(frame)) return false;
  const { bot, state } = frame.run;
  const { _step: step, _previous_intent: previous, ...params } = choice.params;
  const opener = typeof previous === 'string' ? previous.toLowerCase() : undefined;
  const reopened = storiesOf(bot).find(({ starters }) => starters[0] === opener);
  const story = reopened ?? selectStory(bot, state, choice.intent);
  return (
    story !== undefined && enterStory(frame, story, { note: 'choice', intent: choice.intent, params, step })
  );
}

/** Telegram's /start and Messenger's Get Started button open the conversation. */
export const tryHelloStory: Matcher = async (frame) => {
  const { bot, message } = frame.run;
  const opens = message.command?.name === 'start' || message.click?.action.toLowerCase() === 'get_started';
  const story =
    opens && storiesApply(frame) ? storyNamed(bot, bot.settings.hello_story ?? 'hello') : undefined;
  return story !== undefined && enterStory(frame, story, { note: 'opens the conversation' });
};

export const tryAwaitedRole: Matcher = async (frame) => {
  const { run } = frame;
  const asked = run.state.story?.asked;
  const story = asked && storiesApply(frame) ? currentStory(run.bot, run.state) : undefined;
  const hasContent = (run.message.text ?? run.event.attachment ?? run.event.location) !== undefined;
  if (!asked || !story || !hasContent || isBehindForm(run.state)) return false;
  const { intent } = await understand(run, frame.where);
  const selected = intent === null ? undefined : selectStory(run.bot, run.state, intent);
  if ((selected && selected !== story) || !(await readAnswer(frame, story, asked))) return false;
  return enterStory(frame, story, {
    note: `answers ${asked}`,
    intent: selected && intent ? intent : undefined,
    keepsStep: true,
  });
};

/** A position that comes with no text is tried against no other kind of block. */
export const tryAwaitedLocation: Matcher = async (frame) =>
  frame.run.event.location !== undefined && frame.run.message.text === undefined && tryAwaitedRole(frame);

/** A story flagged `ask_again` that is still waiting repeats itself once, whatever else the message wanted. */
async function askAgain(frame: Frame, wanted: Story | undefined): Promise<boolean> {
  const { bot, state } = frame.run;
  const progress = state.story;
  const story = currentStory(bot, state);
  if (!progress || !story?.data.ask_again || story === wanted || progress.askedAgain) return false;
  const isWaiting = story.data.require.length > 0 ? progress.asked !== null : progress.step === null;
  if (!isWaiting || isBehindForm(state)) return false;
  progress.askedAgain = true;
  return answer(frame, story, progress, { note: 'asks again' });
}

export const tryStories: Matcher = async (frame) => {
  const { run } = frame;
  if (run.message.text === undefined || !storiesApply(frame)) return false;
  const meaning = await understand(run, frame.where);
  const note = describeUnderstanding(meaning);
  const { intent, entities } = meaning;
  const story = intent === null ? undefined : selectStory(run.bot, run.state, intent, entities);
  if (await askAgain(frame, story)) return true;
  if (story && intent) {
    await readRoles(frame, story, null);
    return enterStory(frame, story, { note, intent });
  }
  frame.open({
    kind: 'story',
    label: 'stories',
    outcome: 'missed',
    note: intent ? `none takes ${note}` : note,
  });
  return false;
};

/** The story named `unknown` answers without becoming the current one, so that one miss does not break a form. */
export const tryUnknownStory: Matcher = async (frame) => {
  const story = storiesApply(frame) ? storyNamed(frame.run.bot, UNKNOWN_STORY) : undefined;
  const aside = { name: UNKNOWN_STORY, step: null, asked: null, askedAgain: false };
  return story !== undefined && answer(frame, story, aside, { note: 'nothing else matched' });
};
