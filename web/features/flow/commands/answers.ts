import { answerFromIndex, fallbackOf } from '@repartee/shared/authoring/edit/answer-from';
import { appendItem } from '@repartee/shared/authoring/edit/rows';
import { addStep, kindOf } from '@repartee/shared/authoring/edit/steps';
import { within } from '@repartee/shared/bot/path';
import { getBot } from '../../../kit/bot/store';
import { newStep } from '../../../kit/forms/actions/step-presets';
import { toast } from '../../../kit/ui/toast';
import { select } from '../selection';
import { editBot } from './edit-bot';

const FIRST_INDEX = 'documents';

/** Opens the fallback's step of this kind, if it has one. */
function openInFallback(kind: string): boolean {
  const fallback = fallbackOf(getBot());
  const index = fallback?.actions.findIndex((action) => kindOf(action) === kind) ?? -1;
  if (fallback && index >= 0) select(within(fallback.place, 'do', index), { focusForm: true });
  return index >= 0;
}

/** Has documents answer whatever nothing else takes. A bot with none yet is taken to where they are added. */
export async function addDocumentAnswers(): Promise<void> {
  if (openInFallback('answer_from') || openInFallback('assistant')) return;
  const [index] = getBot().yaml.index.keys();
  const name = index ?? FIRST_INDEX;
  if (!editBot(`Answer from ${name}`, (set) => set.apply(answerFromIndex(set.bot, name)))) return;
  if (index) return void openInFallback('answer_from');
  toast('Add your documents or FAQ here. They answer whatever nothing else does.');
  await (await import('../../knowledge/index-actions')).addIndex(name);
}

export function addAssistant(): void {
  if (openInFallback('assistant')) return;
  editBot('Add an assistant', (set) => {
    const { bot } = set;
    const start = bot.contexts.get(bot.start);
    if (!fallbackOf(bot) && start)
      set.apply(appendItem(bot, within(start.place, 'blocks'), { when: 'everything_else', do: [] }).changes);
    const fallback = fallbackOf(set.bot);
    if (fallback) set.apply(addStep(set.bot, within(fallback.place, 'do'), newStep('assistant')).changes);
  });
  openInFallback('assistant');
}
