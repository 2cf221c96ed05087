import { cachedBy } from '../cache';
import type { Bot } from './bot';
import { within } from './path';
import type { Place } from './problem';
import { type StepData, type StoryData, storySchema } from './schema/story';

export interface Step {
  data: StepData;
  parent: Step | undefined;
  /** The intents that select it, in lower case. */
  starters: string[];
  /** The intents that select it, together with its secondary intents. */
  intents: string[];
  place: Place;
}

export interface Story {
  name: string;
  data: StoryData;
  /** Its main and starter intents, in lower case. */
  starters: string[];
  /** The intents that select it, together with its secondary intents. */
  intents: string[];
  /** The whole tree, parents first. */
  steps: Step[];
  place: Place;
}

function intentsOf(
  main: string | undefined,
  data: StoryData | StepData,
): Pick<Story, 'starters' | 'intents'> {
  const lower = (names: string[]) => names.map((name) => name.toLowerCase());
  const starters = lower(main ? [main, ...data.starters] : data.starters);
  return { starters, intents: [...starters, ...lower(data.secondary)] };
}

function flatten(steps: StepData[], holder: Place, parent: Step | undefined): Step[] {
  return steps.flatMap((data, index) => {
    const step = { data, parent, ...intentsOf(data.intent, data), place: within(holder, 'steps', index) };
    return [step, ...flatten(data.steps ?? [], step.place, step)];
  });
}

/** A bot's stories in the order in which they are tried. */
export const storiesOf = cachedBy((bot: Bot): Story[] =>
  [...bot.yaml.story.values()]
    .map(({ name, file, data = storySchema.parse({}) }) => {
      const place = { file, path: [] };
      const steps = flatten(data.steps, place, undefined);
      return { name, data, ...intentsOf(data.intent ?? name, data), steps, place };
    })
    .sort((a, b) => a.data.order - b.data.order),
);

/** The story of this name answers the messages that nothing else matches. */
export const UNKNOWN_STORY = 'unknown';
