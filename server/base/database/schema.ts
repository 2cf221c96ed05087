import type { Kysely } from 'kysely';
import type { AccessTables } from './tables/access';
import type { ConnectionRow, OutboxRow } from './tables/channels';
import type { ChatEntryRow, ChatInputRow, ChatRow } from './tables/chats';
import type { EvaluationRow } from './tables/evaluations';
import type { RetentionRow } from './tables/inbox';
import type { InsightCountRow } from './tables/insights';
import type { JobRow } from './tables/jobs';
import type { LockRow } from './tables/locks';
import type { MatchDecisionRow, MatchRunRow } from './tables/matching';
import type { MemoryRow } from './tables/memory';
import type { OpenaiAnswerRow } from './tables/openai';
import type { PromptRunRow } from './tables/prompt-runs';
import type { RateBucketRow } from './tables/rates';
import type { ReleaseArtifactRow, ReleaseBlobRow, ReleaseHistoryRow, ReleaseRow } from './tables/releases';
import type { FormRunRow, UploadRow } from './tables/results';
import type { RetryTicketRow } from './tables/retries';
import type { ConversationRow, ConversationTurnRow } from './tables/simulator-chats';
import type { ToTeachRow } from './tables/to-teach';

/**
 * Every table, by name. Columns keep to what SQLite and PostgreSQL read back alike: text (ids, JSON,
 * ISO times), integer, double precision and blob. Rows with a `bot` column are removed when that bot is deleted.
 */
export type Tables = AccessTables & {
  channel_connections: ConnectionRow;
  channel_outbox: OutboxRow;
  chats: ChatRow;
  chat_entries: ChatEntryRow;
  chat_inputs: ChatInputRow;
  conversations: ConversationRow;
  conversation_turns: ConversationTurnRow;
  form_runs: FormRunRow;
  insight_counts: InsightCountRow;
  jobs: JobRow;
  knowledge_evaluations: EvaluationRow;
  locks: LockRow;
  memories: MemoryRow;
  retention: RetentionRow;
  language_inbox: ToTeachRow;
  match_decisions: MatchDecisionRow;
  match_runs: MatchRunRow;
  openai_answers: OpenaiAnswerRow;
  prompt_runs: PromptRunRow;
  rate_buckets: RateBucketRow;
  releases: ReleaseRow;
  release_artifacts: ReleaseArtifactRow;
  release_blobs: ReleaseBlobRow;
  release_history: ReleaseHistoryRow;
  retry_tickets: RetryTicketRow;
  uploads: UploadRow;
};

export type Database = Kysely<Tables>;
