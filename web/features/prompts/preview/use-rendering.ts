import type { ReparteeError } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import { writeCommandR } from '@repartee/shared/prompts/command-r/write';
import { withFixedRules } from '@repartee/shared/prompts/grounded/fixed-rules';
import type { PromptMessage } from '@repartee/shared/prompts/messages';
import { documentsOf, type Passage } from '@repartee/shared/prompts/passages';
import { renderRow } from '@repartee/shared/testing/prompt-eval/row';
import { toolsFor } from '@repartee/shared/tools/preview-tools';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { botParam, getBotId, useBot, useBotSlice } from '../../../kit/bot/store';
import { attempt } from '../attempt';
import type { Compiled } from '../source';
import { sampleCells } from './values';

const TYPING_PAUSE_MS = 400;
/** Shows the shape of a tool-use prompt until the bot has tools. */
const STAND_IN_TOOL = { name: 'your_tool', description: '‹each tool from the Tools screen›', parameters: {} };

/** The passages that the prompt's index finds for a question, once typing pauses. */
export function useFoundPassages(
  name: string,
  typed = '',
): { index?: string; passages?: Passage[]; error?: string } {
  const index = useBotSlice((bot) => bot.yaml.prompt_eval.get(name)?.data?.index);
  const [question, setQuestion] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setQuestion(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const exists = useBotSlice((bot) => bot.yaml.index.has(index ?? ''));
  const { data, error } = useQuery({
    queryKey: ['prompt passages', getBotId(), index, question],
    queryFn: () =>
      unwrap(
        api.promptRuns.bots[':bot']['prompt-passages'].$post({
          param: botParam(),
          json: { index: index ?? '', question },
        }),
      ),
    enabled: exists && question.trim() !== '',
    placeholderData: keepPreviousData,
  });
  return exists ? { index, passages: data?.passages ?? [], error: error?.message } : {};
}

export interface Rendering {
  messages: PromptMessage[];
  /** For Command R: the one text that is sent. */
  raw?: string;
  error?: ReparteeError;
}

/** What the model would be sent. */
export function useRendering(
  compiled: Compiled | undefined,
  row: JsonObject,
  found: Passage[] | undefined,
): Rendering {
  const bot = useBot();
  const metadata = compiled?.prompt.metadata;
  const toolFiles = [...bot.yaml.tool.values()].map(({ name, data }) => [name, data]);
  const { data: tools } = useQuery({
    queryKey: ['prompt tools', metadata?.commandR?.mode, toolFiles],
    async queryFn() {
      const offered = metadata && (await toolsFor(bot, metadata));
      return offered?.length === 0 ? [STAND_IN_TOOL] : (offered ?? []);
    },
  });
  if (!compiled) return { messages: [] };
  const { value, error } = attempt(() =>
    renderRow(
      compiled.files,
      compiled.prompt,
      row,
      bot.settings.language,
      found,
      sampleCells(bot, compiled.prompt.name),
    ),
  );
  if (error) return { messages: [], error };
  const { messages } = value.rendered;
  if (metadata?.commandR)
    return {
      messages,
      raw: writeCommandR({ messages, tools, documents: documentsOf(value.passages) }, metadata.commandR)
        .prompt,
    };
  return { messages: metadata?.grounded ? withFixedRules(messages) : messages };
}
