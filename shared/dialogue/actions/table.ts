import type { Runners } from '../frame';
import { customAction } from './action-server/custom-action';
import { didYouMean } from './did-you-mean';
import { flowRunners } from './flow';
import { formRunners } from './forms';
import { handoffRunners } from './handoff';
import { knowledgeRunners } from './knowledge';
import { logicRunners } from './logic';
import { matchingRunners } from './matching';
import { memoryRunners } from './memory';
import { agent } from './models/agent';
import { classify, codeFixer, extract, generate } from './models/ask-model';
import { assistant } from './models/assistant';
import { http, script } from './models/call-out';
import { readValues } from './read-values';
import { replyRunners } from './replies';
import { requestRunners } from './requests';
import { storyRunners } from './story';
import { timeRunners } from './time';
import { setTopics } from './topics';
import { webhook } from './webhook/webhook';

/** A runner for every action in `bot/actions/table.ts`; a missing one does not compile. */
export const runners: Runners = {
  ...replyRunners,
  ...requestRunners,
  ...formRunners,
  ...flowRunners,
  ...handoffRunners,
  ...logicRunners,
  ...matchingRunners,
  ...knowledgeRunners,
  ...memoryRunners,
  ...storyRunners,
  ...timeRunners,
  assistant,
  generate,
  classify,
  extract,
  agent,
  script,
  topics: setTopics,
  read_values: readValues,
  webhook,
  code_fixer: codeFixer,
  did_you_mean: didYouMean,
  http,
  custom_action: customAction,
};
