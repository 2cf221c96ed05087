import type { FormatName } from '../../files/formats';
import { dotprompt } from './dotprompt/dotprompt';
import { github } from './github';
import type { PromptFormat } from './prompt-format';
import { promptfoo } from './promptfoo/promptfoo';
import { prompty } from './prompty';

export const promptFormats: Partial<Record<FormatName, PromptFormat>> = {
  prompty,
  dotprompt,
  github_prompt: github,
  promptfoo,
};
