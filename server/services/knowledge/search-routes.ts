import { createRoute } from '@hono/zod-openapi';
import { indexSchema, withQuotedAnswers } from '@repartee/shared/bot/schema/knowledge-index';
import { type Question, questionSchema } from '@repartee/shared/bot/schema/question-set';
import type {
  EvaluatedQuestion,
  Evaluation,
  EvaluationSummary,
} from '@repartee/shared/retrieval/evaluate/evaluate';
import type { Answer } from '@repartee/shared/retrieval/result';
import type { Summary } from '@repartee/shared/retrieval/summarise';
import type { Context } from 'hono';
import { z } from 'zod';
import { eventStream, streamMessages } from '../../core/http/event-stream';
import { isBudgeted, needs } from '../../core/http/route-access';
import { type AppEnv, createRouter, json, jsonBody } from '../../core/http/router';
import { type EvaluationOutline, keepEvaluation, listEvaluations, loadEvaluation } from './kept-evaluations';
import { indexParams, openKnowledge } from './route-parts';

export type EvaluationMessage =
  { type: 'row'; row: EvaluatedQuestion } | { type: 'summary'; summary: EvaluationSummary };
export type GenerationMessage =
  { type: 'question'; question: Question } | { type: 'progress'; share: number };

const quote = z
  .boolean()
  .default(false)
  .describe('Quote the answer from the documents, and do not call the answering model.');

const askIndex = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/ask',
  summary: "Answer a question, with every stage's candidates",
  request: {
    params: indexParams,
    body: jsonBody(z.object({ question: z.string(), tags: z.array(z.string()).default([]), quote })),
  },
  responses: { 200: json(z.custom<Answer>()) },
});

const findThreshold = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/threshold',
  summary: 'Work out a relevance threshold from borderline pairs',
  request: {
    params: indexParams,
    body: jsonBody(z.object({ pairs: z.array(z.object({ question: z.string(), chunk: z.int() })).max(200) })),
  },
  responses: { 200: json(z.object({ threshold: z.number(), scores: z.array(z.number()) })) },
});

const summariseDocument = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/summary',
  summary: 'Summarise a document',
  request: {
    params: indexParams,
    body: jsonBody(z.object({ file: z.string(), position: z.int().min(0).default(0) })),
  },
  responses: { 200: json(z.custom<Summary>()) },
});

const writeQuestions = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/questions',
  summary: 'Have a model write questions from the chunks',
  request: {
    params: indexParams,
    body: jsonBody(z.object({ count: z.int().min(1).max(500), model: z.string().optional() })),
  },
  responses: { 200: eventStream('Each question as it is written') },
});

const runEvaluation = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/evaluate',
  summary: "Run questions with the index's settings, or with others",
  request: {
    params: indexParams,
    body: jsonBody(
      z.object({
        questions: z.array(questionSchema),
        settings: indexSchema.optional(),
        judge: z.string().optional(),
        quote,
        set: z.string().max(200).optional().describe('The question set to keep the evaluation under.'),
      }),
    ),
  },
  responses: { 200: eventStream('A row for each question, then the summary') },
});

const getEvaluations = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/evaluations',
  summary: 'List the evaluations that are kept, newest first',
  request: { params: indexParams },
  responses: { 200: json(z.object({ evaluations: z.custom<EvaluationOutline[]>() })) },
});

const getEvaluation = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/evaluations/{id}',
  summary: 'Get an evaluation, with the result of each question',
  request: { params: indexParams.extend({ id: z.string() }) },
  responses: { 200: json(z.custom<EvaluationOutline & Evaluation>()) },
});

async function searchOptions(c: Context<AppEnv>, signal = c.req.raw.signal) {
  const [opened, { retrievalPorts }] = await Promise.all([openKnowledge(c), import('./ports')]);
  return {
    ...opened,
    ports: retrievalPorts(opened.runtime, signal, isBudgeted(c.var.actor)),
    bot: opened.runtime.bot,
  };
}

export const searchRoutes = createRouter()
  .openapi(askIndex, async (c) => {
    const { knowledge, index, ports, bot } = await searchOptions(c);
    const { ask } = await import('@repartee/shared/retrieval/ask');
    const { question, tags, quote } = c.req.valid('json');
    const opened = await knowledge.open(index);
    if (quote) opened.settings = withQuotedAnswers(opened.settings);
    const filter = tags.length > 0 ? { tags, match: opened.settings.tags.match } : undefined;
    return c.json(await ask([opened], question, { ports, bot, filter, explain: true }), 200);
  })
  .openapi(findThreshold, async (c) => {
    const { knowledge, index, ports } = await searchOptions(c);
    const { thresholdFrom } = await import('@repartee/shared/retrieval/threshold');
    return c.json(await thresholdFrom(await knowledge.open(index), c.req.valid('json').pairs, ports), 200);
  })
  .openapi(summariseDocument, async (c) => {
    const { knowledge, index, ports } = await searchOptions(c);
    const [{ summarise }, { viewDocument }] = await Promise.all([
      import('@repartee/shared/retrieval/summarise'),
      import('./document-view'),
    ]);
    const { document } = await viewDocument(await knowledge.indexer(index), c.req.valid('json'));
    return c.json(await summarise(await knowledge.open(index), document, { ports }), 200);
  })
  .openapi(writeQuestions, (c) =>
    streamMessages<GenerationMessage>(c, async (send, signal) => {
      const { knowledge, index, ports } = await searchOptions(c, signal);
      const { generateQuestions } = await import('@repartee/shared/retrieval/evaluate/generate');
      await generateQuestions(await knowledge.open(index), {
        ...c.req.valid('json'),
        ports,
        onQuestion: (question) => send({ type: 'question', question }),
        onProgress: (share) => send({ type: 'progress', share }),
      });
    }),
  )
  .openapi(runEvaluation, (c) =>
    streamMessages<EvaluationMessage>(c, async (send, signal) => {
      const { runtime, index, ports, bot } = await searchOptions(c, signal);
      const [{ evaluate }, { trialIndex }] = await Promise.all([
        import('@repartee/shared/retrieval/evaluate/evaluate'),
        import('./trial'),
      ]);
      const { questions, settings, judge, quote, set } = c.req.valid('json');
      const tried = await trialIndex(runtime, index, settings, signal);
      if (quote) tried.settings = withQuotedAnswers(tried.settings);
      const evaluation = await evaluate([tried], questions, {
        ports,
        bot,
        judge,
        onRow: (row) => send({ type: 'row', row }),
      });
      if (set)
        await keepEvaluation(runtime, index, evaluation, { set, isTrial: !!settings, isQuoted: quote });
      send({ type: 'summary', summary: evaluation.summary });
    }),
  )
  .openapi(getEvaluations, async (c) => {
    const { runtime, index } = await openKnowledge(c);
    return c.json({ evaluations: await listEvaluations(runtime, index) }, 200);
  })
  .openapi(getEvaluation, async (c) => {
    const { runtime, index } = await openKnowledge(c);
    return c.json(await loadEvaluation(runtime, index, c.req.valid('param').id), 200);
  });

export type SearchRoutes = typeof searchRoutes;
