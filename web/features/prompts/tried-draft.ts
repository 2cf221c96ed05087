import { create } from 'zustand';
import { onForgetBot } from '../../kit/bot/forget';
import { sessionFor } from '../../kit/bot/sessions';
import { getBotId } from '../../kit/bot/store';

interface Trial {
  /** The prompt on screen. */
  open?: string;
  /** The draft that answers in the simulator. */
  draft?: { prompt: string; version: string };
}

const useTrials = create<Record<string, Trial | undefined>>(() => ({}));

onForgetBot((botId) => useTrials.setState({ [botId]: undefined }));

export function changeTrial(changes: Trial, botId = getBotId()): void {
  useTrials.setState((all) => ({ [botId]: { ...all[botId], ...changes } }));
}

/** A draft that has since been promoted or discarded is no longer tried. */
export function triedDraft(botId: string): Trial['draft'] {
  const { draft } = useTrials.getState()[botId] ?? {};
  // Reading the library of prompts would bring the template engine into the first screen.
  return draft && sessionFor(botId).state.files.has(`prompts/${draft.prompt}/${draft.version}.md`)
    ? draft
    : undefined;
}

/** The prompt of which the simulator should say what version it uses. */
export function useTrialPrompt(): string | undefined {
  const trial = useTrials((all) => all[getBotId()]);
  return triedDraft(getBotId())?.prompt ?? trial?.open;
}
