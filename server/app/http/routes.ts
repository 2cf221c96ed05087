import type { Hono } from 'hono';
import { eventRoutes } from '../../core/http/event-routes';
import type { AppEnv } from '../../core/http/router';
import { accountRoutes } from '../../services/access/account-routes';
import { credentialRoutes } from '../../services/access/credential-routes';
import { sessionRoutes } from '../../services/access/sign-in-routes';
import { fileRoutes } from '../../services/bots/file-routes';
import { botRoutes } from '../../services/bots/routes';
import { importRoutes } from '../../services/import/routes';
import { documentRoutes } from '../../services/knowledge/document-routes';
import { pairRoutes } from '../../services/knowledge/pairs/routes';
import { searchRoutes } from '../../services/knowledge/search-routes';
import { siteRoutes } from '../../services/knowledge/sites/routes';
import { languageRoutes } from '../../services/language/routes';
import { matchingRoutes } from '../../services/matching/routes';
import { modelRoutes } from '../../services/models/routes';
import { settingsRoutes } from '../../services/models/settings-routes';
import { playgroundRoutes } from '../../services/prompts/playground-routes';
import { promptRoutes } from '../../services/prompts/routes';
import { promptRunRoutes } from '../../services/prompts/run-routes';
import { compareRoutes } from '../../services/releases/compare-routes';
import { publishedPromptRoutes } from '../../services/releases/prompt-routes';
import { releaseRoutes } from '../../services/releases/routes';
import { testRoutes } from '../../services/testing/routes';
import { simulatorRoutes } from '../../services/testing/simulator/routes';
import { conversationRoutes } from '../../services/testing/simulator-chats/routes';
import { toolRoutes } from '../../services/turns/tool-routes';
import { channelRoutes } from '../../serving/channels/routes';
import { webhookRoutes } from '../../serving/channels/webhook-routes';
import { chatRoutes } from '../../serving/chat-api/routes';
import { retentionRoutes } from '../../serving/inbox/retention-routes';
import { inboxRoutes } from '../../serving/inbox/routes';
import { insightRoutes } from '../../serving/insights/routes';
import { mediaRoutes, publicMediaRoutes } from '../../serving/media/routes';
import { openaiRoutes } from '../../serving/openai/routes';
import { memoryRoutes } from '../../serving/people/memory-routes';
import { resultRoutes } from '../../serving/results/routes';
import { pendingRoutes } from '../../serving/timers/pending-routes';
import { sendRoutes } from '../../serving/timers/send-routes';
import { uploadRoutes } from '../../serving/uploads/routes';
import { widgetPages, widgetRoutes } from '../../serving/widget/routes';
import { operationsPages } from './health-routes';

// Routes load at each start, so handlers import heavy libraries when called.

/** Open to anyone, at the root and not below /api/v1. They set their own headers. */
// biome-ignore format: one feature a line
export const publicPages: Hono<AppEnv>[] = [
  operationsPages,
  widgetPages,
];

/** Open to anyone, from any site, under `studio` and `serve`. Each does its own proof. */
// biome-ignore format: one feature a line
export const publicRoutes = [
  chatRoutes,
  webhookRoutes,
  uploadRoutes,
  publicMediaRoutes,
  openaiRoutes,
];

/** For the holder of an API key of the path's `{bot}`, under `studio` and `serve`. */
// biome-ignore format: one feature a line
export const keyRoutes = [
  sendRoutes,
  publishedPromptRoutes,
];

/** For the studio's own pages, before anyone has signed in. */
export const signInRoutes = [sessionRoutes];

/** The studio's. Viewers read and editors write, unless a route `needs` another role. */
// biome-ignore format: one feature a line
export const featureRoutes = [
  accountRoutes,
  credentialRoutes,
  botRoutes,
  importRoutes,
  eventRoutes,
  fileRoutes,
  mediaRoutes,
  modelRoutes,
  settingsRoutes,
  toolRoutes,
  memoryRoutes,
  inboxRoutes,
  resultRoutes,
  retentionRoutes,
  channelRoutes,
  simulatorRoutes,
  languageRoutes,
  documentRoutes,
  searchRoutes,
  siteRoutes,
  pairRoutes,
  matchingRoutes,
  promptRoutes,
  promptRunRoutes,
  playgroundRoutes,
  testRoutes,
  insightRoutes,
  compareRoutes,
  releaseRoutes,
  conversationRoutes,
  widgetRoutes,
  pendingRoutes,
];
