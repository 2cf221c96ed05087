import type { TraceDetails } from '@repartee/shared/dialogue/trace';
import { type ComponentType, lazy } from 'react';
import { KnowledgeView } from './knowledge-view';
import { UnderstandingView } from './understanding-view';

/** What a trace line opens into. A heavy view can be `lazy`. */
export const detailViews: { [Type in keyof TraceDetails]: ComponentType<{ data: TraceDetails[Type] }> } = {
  knowledge: KnowledgeView,
  match: lazy(async () => ({ default: (await import('../matching/match-view')).MatchView })),
  model: lazy(async () => ({ default: (await import('../models/model-view')).ModelView })),
  http: lazy(async () => ({ default: (await import('../models/call-out-views')).HttpView })),
  script: lazy(async () => ({ default: (await import('../models/call-out-views')).ScriptView })),
  understanding: UnderstandingView,
};
