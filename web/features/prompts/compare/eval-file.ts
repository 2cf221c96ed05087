import { type EvalSettings, evalSettingsSchema } from '@repartee/shared/bot/schema/prompt-eval';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { editFile, getBot, useBotSlice } from '../../../kit/bot/store';

const DEFAULTS = evalSettingsSchema.parse({});

function evalFileOf(name: string): string {
  return getBot().yaml.prompt_eval.get(name)?.file ?? `prompts/${name}/eval.yaml`;
}

export function useEvalSettings(name: string): EvalSettings {
  return useBotSlice((bot) => bot.yaml.prompt_eval.get(name)?.data ?? DEFAULTS);
}

export function setEvalSettings(name: string, changes: Partial<EvalSettings>): boolean {
  const edits = Object.entries(changes).map(([key, value]) => ({ op: 'set' as const, path: [key], value }));
  return editFile(`Change how ${name} is scored`, evalFileOf(name), (text) => editYaml(text, edits));
}
