import { type CitedSource, choicesOf, type Reply } from '../bot/reply';
import type { Json, JsonObject } from '../json';
import type { Understanding } from '../nlu/understanding';
import { answerStatusOf, wasWrittenByModel } from './trace-facts';
import type { Turn } from './turn-result';

/** What a turn did, in the terms in which tests expect it. */
export type TurnOutcome = {
  replies: string[];
  buttons: string[];
  route: string;
  vars: JsonObject;
  intent: string | null;
  entities: JsonObject;
  status: string | null;
  cites: string[];
  tools: { name: string; arguments: Json }[];
  by_model: boolean;
  asking: { form: string | null; field: string | null } | null;
  handoff: boolean;
  error: string | null;
};

/** All that a person reads but for buttons: the texts, and what cards say. */
export function wordsOf(replies: readonly Reply[]): string {
  const cardTexts = (reply: Reply) =>
    'cards' in reply ? reply.cards.flatMap(({ title, subtitle }) => [title, subtitle]) : [];
  return replies
    .flatMap((reply) => [reply.text, ...cardTexts(reply)])
    .filter(Boolean)
    .join('\n');
}

export function sourcesOf({ replies }: Turn): CitedSource[] {
  return replies
    .flatMap((reply) => (reply.type === 'text' && reply.citations) || [])
    .flatMap(({ sources }) => sources);
}

export function understandingOf({ trace }: Pick<Turn, 'trace'>): Understanding | undefined {
  return trace.flatMap(({ detail }) => (detail?.type === 'understanding' ? [detail.data] : []))[0];
}

export function outcomeOf(turn: Turn, understanding = understandingOf(turn)): TurnOutcome {
  const { replies, route, vars, trace, error } = turn;
  const steps = trace.flatMap(({ detail }) => (detail?.type === 'model' && detail.data.steps) || []);
  return {
    replies: replies.map(({ text }) => text.trim()).filter(Boolean),
    buttons: replies.flatMap(choicesOf).map(({ title }) => title),
    route,
    vars,
    intent: understanding?.intent ?? null,
    entities: Object.fromEntries(understanding?.entities.map(({ role, value }) => [role, value]) ?? []),
    status: trace.map(answerStatusOf).findLast((status) => status !== undefined) ?? null,
    cites: [...new Set(sourcesOf(turn).map(({ document }) => document))],
    tools: steps
      .flatMap(({ uses }) => uses)
      .filter(({ outcome }) => outcome === 'done' || outcome === 'failed')
      .map(({ call }) => ({ name: call.name, arguments: call.arguments })),
    by_model: trace.some(wasWrittenByModel),
    asking: turn.asking ?? null,
    handoff: turn.handoff !== undefined,
    error: error?.code ?? null,
  };
}
