import { storeInstructions } from '@repartee/shared/authoring/edit/store-instructions';
import type { Place } from '@repartee/shared/bot/problem';
import { callersOf } from '@repartee/shared/prompts/callers';
import { nameFault } from '@repartee/shared/prompts/edits';
import { libraryOf } from '@repartee/shared/prompts/library';
import { edit, getBot } from '../../../kit/bot/store';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { askForName } from '../../../kit/ui/ask';
import { toast } from '../../../kit/ui/toast';
import { changeBench } from '../playground/bench';
import { replaceValues } from '../preview/values';
import { keepRow } from './keep-row';
import { askingStep, type PastTurn, placeOf, promptOf, rowOf } from './past-turn';

const isAt = (one: Place, other?: Place): boolean =>
  one.file === other?.file && `${one.path}` === `${other.path}`;

function storedPromptAt(place: Place | undefined): string | undefined {
  const bot = getBot();
  return [...libraryOf(bot.files).keys()].find((name) =>
    callersOf(bot, name).some((each) => isAt(each.place, place)),
  );
}

/** The prompt of the action at a place. One that has only instructions of its own gets them stored first. */
export async function promptFor(place: Place, kind?: string): Promise<string | undefined> {
  const stored = storedPromptAt(place);
  if (stored) return stored;
  const { files } = getBot();
  const name = await askForName({
    title: 'Store the instructions as a prompt',
    description:
      kind === 'answer_from'
        ? 'This step uses the built-in prompt. It gets a copy that you can change, and the model then also words the answers of an FAQ.'
        : 'They are written in the step itself. As a prompt they get drafts, scores and versions, and the step answers as before.',
    initial: ['answer', 'assistant', 'reply'].find((free) => !nameFault(files, free)),
    validate: (typed) => nameFault(files, typed),
    action: 'Store and open',
  });
  const isStored =
    name && edit(`Store the prompt ${name}`, () => storeInstructions(getBot(), place, name, new Date()));
  return isStored ? name : undefined;
}

export async function openInPlayground(past: PastTurn): Promise<void> {
  const step = askingStep(past);
  const place = step && placeOf(getBot(), step);
  const used = promptOf(getBot(), step);
  const [first] = libraryOf(getBot().files).keys();
  const name = used?.name ?? (place ? await promptFor(place, step?.action) : first);
  if (!used && !place) {
    const why = step ? 'The step that answered is no longer there' : 'No model wrote this answer';
    toast(name ? `${why}, so its message is put to ${name}.` : `${why}, and the bot has no prompt.`, {
      tone: 'info',
    });
  }
  if (!name) return;
  replaceValues(name, rowOf(getBot(), past, name));
  changeBench(name, { flow: place });
  goTo(promptAddress(name, { version: used?.version }));
}

export function addToDataset(past: PastTurn): Promise<void> {
  const step = askingStep(past);
  const name = promptOf(getBot(), step)?.name ?? storedPromptAt(step && placeOf(getBot(), step));
  return keepRow(rowOf(getBot(), past, name), name);
}
