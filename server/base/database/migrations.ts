import type { Migration } from 'kysely';
import { createAccessTables } from './tables/access';
import { createChannelTables } from './tables/channels';
import { createChats } from './tables/chats';
import { createEvaluations } from './tables/evaluations';
import { createRetention } from './tables/inbox';
import { createInsights } from './tables/insights';
import { createJobs } from './tables/jobs';
import { createLocks } from './tables/locks';
import { createMatchTables } from './tables/matching';
import { createMemories } from './tables/memory';
import { createOpenaiAnswers } from './tables/openai';
import { createPromptRuns } from './tables/prompt-runs';
import { createRateBuckets } from './tables/rates';
import { addArtifactNeeds, createReleases } from './tables/releases';
import { createResults } from './tables/results';
import { createRetries } from './tables/retries';
import { createConversations } from './tables/simulator-chats';
import { createLanguageInbox } from './tables/to-teach';

/** Run in the order of their names, as in `0001-prompt-runs`. A released migration never changes. */
export const migrations: Record<string, Migration> = {
  '0001-language-inbox': createLanguageInbox,
  '0002-prompt-runs': createPromptRuns,
  '0003-conversations': createConversations,
  '0004-jobs': createJobs,
  '0005-memories': createMemories,
  '0006-matching': createMatchTables,
  '0007-releases': createReleases,
  '0008-chats': createChats,
  '0009-access': createAccessTables,
  '0010-channels': createChannelTables,
  '0011-insights': createInsights,
  '0012-locks': createLocks,
  '0013-retention': createRetention,
  '0014-openai': createOpenaiAnswers,
  '0015-results': createResults,
  '0016-evaluations': createEvaluations,
  '0017-artifact-needs': addArtifactNeeds,
  '0018-rates': createRateBuckets,
  '0019-retries': createRetries,
};
