import { within } from '../../bot/path';
import { type Story, UNKNOWN_STORY } from '../../bot/stories';
import { type JsonObject, ownValue } from '../../json';
import type { Frame } from '../frame';
import { isOver } from '../matcher';
import type { StoryState } from '../state';
import { type Leftover, orLeave } from '../waiting';
import { storeEntities } from './entities';
import { selectStep, stepNamed, storyNamed } from './select';

export interface StoryCall {
  /** Why the story runs, for the trace. */
  note: string;
  intent?: string;
  params?: JsonObject;
  /** The step named by a clicked choice. */
  step?: unknown;
  /** The message answers the story's own question, or is being ignored; either way the step stays. */
  keepsStep?: boolean;
}

/** Makes a story the current one, takes in the message's entities, picks the step, and answers. */
export function enterStory(frame: Frame, story: Story, call: StoryCall): Promise<boolean> {
  const { run } = frame;
  const fresh: StoryState = { name: story.name, step: null, asked: null, askedAgain: false };
  const progress = run.state.story?.name === story.name ? run.state.story : fresh;
  run.state.story = progress;
  const clues = { intent: call.intent?.toLowerCase(), entities: storeEntities(run, story) };
  const current = stepNamed(story, progress.step);
  const step =
    stepNamed(story, call.step) ??
    selectStep(story, current, clues) ??
    (call.keepsStep ? current : undefined);
  Object.assign(progress, { step: step?.data.name ?? null, askedAgain: false });
  return answer(frame, story, progress, call);
}

/** Preconditions, required entities, the step's answer and the story's, up to the first that ends the turn. */
export function answer(frame: Frame, story: Story, progress: StoryState, call: StoryCall): Promise<boolean> {
  const { params, intent, note } = call;
  const locals = {
    match: frame.run.message.text ?? null,
    ...(params && { params }),
    ...(intent && { intent }),
  };
  return runParts(frame, story, progress, { note, locals, first: 0, isAnswer: call.keepsStep });
}

/** Runs the parts of a story that were waiting for a form. */
export async function resumeStory(frame: Frame, left: Extract<Leftover, { kind: 'story' }>): Promise<void> {
  const { bot, state } = frame.run;
  const story = storyNamed(bot, left.name);
  if (!story || (left.role !== null && !ownValue(state.entities, left.role))) return;
  const progress = { name: story.name, step: left.step, asked: null, askedAgain: false };
  if (story.name !== UNKNOWN_STORY && state.story?.name !== story.name) state.story = progress;
  const current = state.story?.name === story.name ? state.story : progress;
  await runParts(frame, story, current, { note: 'goes on', locals: left.locals, first: left.next });
}

async function runParts(
  frame: Frame,
  story: Story,
  progress: StoryState,
  { note, locals, first, isAnswer }: { note: string; locals: JsonObject; first: number; isAnswer?: boolean },
): Promise<boolean> {
  const { run } = frame;
  const { data, place } = story;
  const signals = { continued: false, ended: false };
  const inner = frame
    .open({
      kind: 'story',
      story: story.name,
      label: `story ${story.name}`,
      note,
      outcome: 'matched',
      ...(isAnswer && { isAnswer }),
      place,
    })
    .with({ context: run.startContext, locals, signals });

  const askForMissing = async () => {
    const index = data.require.findIndex(({ role }) => !ownValue(run.state.entities, role));
    const missing = data.require[index];
    if (!missing) return;
    progress.asked = missing.role;
    signals.ended = true;
    await inner
      .open({ kind: 'hook', label: `ask for ${missing.role}`, place: within(place, 'require', index) })
      .runActions(missing.ask, 'ask');
  };
  const answerStep = async () => {
    const step = stepNamed(story, progress.step);
    if (!step) return;
    await inner
      .open({ kind: 'hook', label: `step ${step.data.name}`, place: step.place })
      .runActions(step.data.do, 'do');
  };
  progress.asked = null;
  const parts = [
    () => inner.runActions(data.preconditions, 'preconditions'),
    askForMissing,
    answerStep,
    () => inner.runActions(data.do, 'do'),
  ];
  for (const [index, part] of parts.entries()) {
    if (index < first || signals.ended || isOver(frame)) continue;
    await orLeave(part, () => {
      const { name, step, asked: role } = progress;
      // A form that was to find a role leads back to the roles that are still missing.
      if (role !== null) return [{ kind: 'story', name, step, role, locals, next: index }];
      return signals.ended ? [] : [{ kind: 'story', name, step, role, locals, next: index + 1 }];
    });
  }

  const goesOn = signals.continued && !isOver(frame);
  if (goesOn && inner.at.step) inner.at.step.outcome = 'passed';
  return !goesOn;
}
