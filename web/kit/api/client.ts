import type { AccountRoutes } from '@repartee/server/services/access/account-routes';
import type { CredentialRoutes } from '@repartee/server/services/access/credential-routes';
import type { SessionRoutes } from '@repartee/server/services/access/sign-in-routes';
import type { FileRoutes } from '@repartee/server/services/bots/file-routes';
import type { BotRoutes } from '@repartee/server/services/bots/routes';
import type { ImportRoutes } from '@repartee/server/services/import/routes';
import type { DocumentRoutes } from '@repartee/server/services/knowledge/document-routes';
import type { PairRoutes } from '@repartee/server/services/knowledge/pairs/routes';
import type { SearchRoutes } from '@repartee/server/services/knowledge/search-routes';
import type { SiteRoutes } from '@repartee/server/services/knowledge/sites/routes';
import type { LanguageRoutes } from '@repartee/server/services/language/routes';
import type { MatchingRoutes } from '@repartee/server/services/matching/routes';
import type { ModelRoutes } from '@repartee/server/services/models/routes';
import type { SettingsRoutes } from '@repartee/server/services/models/settings-routes';
import type { PlaygroundRoutes } from '@repartee/server/services/prompts/playground-routes';
import type { PromptRunRoutes } from '@repartee/server/services/prompts/run-routes';
import type { CompareRoutes } from '@repartee/server/services/releases/compare-routes';
import type { ReleaseRoutes } from '@repartee/server/services/releases/routes';
import type { TestRoutes } from '@repartee/server/services/testing/routes';
import type { SimulatorRoutes } from '@repartee/server/services/testing/simulator/routes';
import type { ConversationRoutes } from '@repartee/server/services/testing/simulator-chats/routes';
import type { ToolRoutes } from '@repartee/server/services/turns/tool-routes';
import type { ChannelRoutes } from '@repartee/server/serving/channels/routes';
import type { RetentionRoutes } from '@repartee/server/serving/inbox/retention-routes';
import type { InboxRoutes } from '@repartee/server/serving/inbox/routes';
import type { InsightRoutes } from '@repartee/server/serving/insights/routes';
import type { MediaRoutes } from '@repartee/server/serving/media/routes';
import type { MemoryRoutes } from '@repartee/server/serving/people/memory-routes';
import type { ResultRoutes } from '@repartee/server/serving/results/routes';
import type { PendingRoutes } from '@repartee/server/serving/timers/pending-routes';
import type { WidgetRoutes } from '@repartee/server/serving/widget/routes';
import { hc } from 'hono/client';

export type { StudioEvent, TrainingStatus } from '@repartee/server/core/workspace/events/studio-event';
export type { SettingsView } from '@repartee/server/core/workspace/settings/view';
export type { Account } from '@repartee/server/services/access/accounts';
export type { Usage } from '@repartee/server/services/access/credential-routes';
export type { DocumentPlace, DocumentView } from '@repartee/server/services/knowledge/document-view';
export type { EvaluationOutline } from '@repartee/server/services/knowledge/kept-evaluations';
export type { ListedPair } from '@repartee/server/services/knowledge/pairs/list';
export type { PairChange } from '@repartee/server/services/knowledge/pairs/tables';
export type { EvaluationMessage, GenerationMessage } from '@repartee/server/services/knowledge/search-routes';
export type { SiteMessage } from '@repartee/server/services/knowledge/sites/routes';
export type { FoundPages, SiteReport } from '@repartee/server/services/knowledge/sites/sync-site';
export type { WalkProgress } from '@repartee/server/services/knowledge/sites/walk-site';
export type { FileStatus, IndexStatus } from '@repartee/server/services/knowledge/status';
export type { QualityMessage } from '@repartee/server/services/language/routes';
export type { MessageToTeach } from '@repartee/server/services/language/to-teach';
export type { MatchMessage } from '@repartee/server/services/matching/routes';
export type { MatchRun } from '@repartee/server/services/matching/store';
export type { PlaygroundMessage } from '@repartee/server/services/prompts/playground-routes';
export type { CellRequest } from '@repartee/server/services/prompts/run-cell';
export type { RunMessage } from '@repartee/server/services/prompts/run-schemas';
export type { RunSummary } from '@repartee/server/services/prompts/run-store';
export type {
  Change as ReleaseChange,
  Side as ReleaseSide,
} from '@repartee/server/services/releases/changes';
export type { TurnPair } from '@repartee/server/services/releases/compare-routes';
export type { PublishProgress, PublishResult } from '@repartee/server/services/releases/publish';
export type { PublishMessage } from '@repartee/server/services/releases/routes';
export type { BotVersion } from '@repartee/server/services/releases/versions';
export type { ResultMessage, VisitMessage } from '@repartee/server/services/testing/routes';
export type { KeptTurn } from '@repartee/server/services/testing/simulator/keep-turn';
export type { SimulatorMessage } from '@repartee/server/services/testing/simulator/routes';
export type { Replayed } from '@repartee/server/services/testing/simulator-chats/routes';
export type { WriteScriptMessage } from '@repartee/server/services/turns/tool-routes';
export type {
  Conversation as InboxConversation,
  ShownEntry as InboxEntry,
} from '@repartee/server/serving/inbox/conversation';
export type { Mark as InboxMark, Page as InboxPage } from '@repartee/server/serving/inbox/list';
export type { Summary as InboxSummary } from '@repartee/server/serving/inbox/summary';
export type { Totals, Traffic } from '@repartee/server/serving/insights/report';
export type { Insights } from '@repartee/server/serving/insights/routes';

export const API_ROOT = '/api/v1';

/** One typed client per feature; a single one for the whole app would be slow to type-check. */
export const api = {
  session: hc<SessionRoutes>(API_ROOT),
  accounts: hc<AccountRoutes>(API_ROOT),
  credentials: hc<CredentialRoutes>(API_ROOT),
  bots: hc<BotRoutes>(API_ROOT),
  channels: hc<ChannelRoutes>(API_ROOT),
  imports: hc<ImportRoutes>(API_ROOT),
  files: hc<FileRoutes>(API_ROOT),
  documents: hc<DocumentRoutes>(API_ROOT),
  insights: hc<InsightRoutes>(API_ROOT),
  search: hc<SearchRoutes>(API_ROOT),
  pairs: hc<PairRoutes>(API_ROOT),
  sites: hc<SiteRoutes>(API_ROOT),
  media: hc<MediaRoutes>(API_ROOT),
  memory: hc<MemoryRoutes>(API_ROOT),
  inbox: hc<InboxRoutes>(API_ROOT),
  results: hc<ResultRoutes>(API_ROOT),
  retention: hc<RetentionRoutes>(API_ROOT),
  matching: hc<MatchingRoutes>(API_ROOT),
  models: hc<ModelRoutes>(API_ROOT),
  settings: hc<SettingsRoutes>(API_ROOT),
  tools: hc<ToolRoutes>(API_ROOT),
  playground: hc<PlaygroundRoutes>(API_ROOT),
  promptRuns: hc<PromptRunRoutes>(API_ROOT),
  language: hc<LanguageRoutes>(API_ROOT),
  tests: hc<TestRoutes>(API_ROOT),
  releases: hc<ReleaseRoutes>(API_ROOT),
  compare: hc<CompareRoutes>(API_ROOT),
  conversations: hc<ConversationRoutes>(API_ROOT),
  widget: hc<WidgetRoutes>(API_ROOT),
  pending: hc<PendingRoutes>(API_ROOT),
  simulator: hc<SimulatorRoutes>(API_ROOT),
};
