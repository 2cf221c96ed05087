import type { OptionsOf } from '../../../bot/actions/table';
import { ReparteeError } from '../../../errors';
import {
  type AgentProgress,
  type AgentStep,
  citedAnswer,
  runAgent,
  startAgent,
} from '../../../models/agent/run-agent';
import type { AgentTool } from '../../../models/agent/use-tools';
import type { ModelDetail } from '../../../models/details';
import { type ChatResult, samplingOf } from '../../../models/port';
import { retryWithChecks } from '../../../models/retries';
import { cutOf } from '../../../models/unfinished';
import { counted } from '../../../text/wording';
import { loadTools } from '../../../tools/load-tools';
import type { Frame, Runner } from '../../frame';
import { offer } from '../../offers';
import { actionPlace } from '../../waiting';
import { answerPayload } from '../../waiting-agent';
import { scriptGlobals } from './call-out';
import { deliver, emptyReplyError, streaming, type WrittenAnswer } from './deliver-answer';
import { orElse } from './or-else';
import { accepted, type Question, questionOf } from './question';

type Options = OptionsOf<'agent'>;

export function toolsFor(names: readonly string[], frame: Frame): Promise<AgentTool[]> {
  const { bot, ports } = frame.run;
  return loadTools(names, {
    bot,
    ports,
    globals: scriptGlobals(frame),
    renderer: (args) => frame.withLocals({ args }),
    translate: (text) => frame.run.language.translate(text),
  });
}

export const agent: Runner<'agent'> = (options, frame) => carryOn(options, frame);

interface Beginning {
  /** Where the run starts from, if not from the question alone. */
  start?(question: Question, steps: AgentStep[]): AgentProgress;
  /** The visitor's answer to the question that the run waited on. */
  approved?: boolean;
  takesRules?: boolean;
  /** Adds to the trace what only the finished answer tells. */
  onAnswer?(answer: WrittenAnswer, detail: ModelDetail): void;
}

/** Starts an agent, or goes on with one whose question the visitor has answered. */
export async function carryOn(
  options: Options,
  frame: Frame,
  { start, approved, takesRules, onAnswer }: Beginning = {},
): Promise<void> {
  const done = await orElse(frame, options.on_error, async () => {
    const question = questionOf(options, frame, { converses: true, takesRules });
    const { models, request, detail } = question;
    detail.steps = [];
    const progress =
      start?.(question, detail.steps) ??
      startAgent(request.messages, models.describe(request.model)?.nativeCitations ?? false);
    const budget = { steps: options.max_steps, tokens: options.max_total_tokens };
    const tools = await toolsFor(
      options.tools.map((name) => frame.text(name)),
      frame,
    );
    const asked = { ...request, progress, tools, budget, approved, steps: detail.steps };
    const ended = await streaming(frame, options, async (callOptions) => {
      const result = await runAgent(models, asked, callOptions);
      if (result.status !== 'spent') return result;
      const { steps, tokens } = result.progress;
      const message = `The agent spent its budget (${steps} of ${budget.steps} steps, ${tokens} of ${budget.tokens} tokens) with no answer.`;
      throw new ReparteeError('budget_spent', message);
    });
    if (ended.status === 'waiting') return askVisitor(options, frame, ended.question, ended.progress);

    const first = answerIn(ended.result, ended.progress);
    const answer = options.checks.length > 0 ? await checked(options, frame, question, tools, ended) : first;
    frame.note(`answered in ${counted(ended.progress.steps, 'step')}`);
    onAnswer?.(answer, detail);
    deliver(frame, options, answer);
    return answer.text;
  });
  if (done?.result !== undefined) await frame.runActions(options.on_answer ?? [], 'on_answer');
}

function answerIn(result: ChatResult, progress: AgentProgress): WrittenAnswer {
  const answer = citedAnswer(result, progress);
  if (answer.text.trim() === '') throw emptyReplyError(result);
  return { ...answer, cut: cutOf(result) };
}

/** A retry rewrites the answer from the results already found: tools may have effects, so none runs again. */
async function checked(
  options: Options,
  frame: Frame,
  { models, request }: Question,
  tools: AgentTool[],
  { result: first, progress }: { result: ChatResult; progress: AgentProgress },
): Promise<WrittenAnswer> {
  const { signal } = frame.run.ports;
  const unchecked = [first];
  const outcome = await retryWithChecks(
    models,
    { ...request, messages: progress.messages },
    async (messages, counted) => {
      const again = {
        ...samplingOf(request),
        messages,
        tools: tools.map(({ spec }) => spec),
        toolChoice: 'none' as const,
      };
      const result = unchecked.pop() ?? (await counted.chat(again, { signal }));
      const answer = answerIn(result, progress);
      const verdicts = await request.check(answer.text, counted);
      return { reply: result.text, value: answer, verdicts, isRefused: answer.cut === 'filtered' };
    },
    { signal },
  );
  return accepted(outcome, options);
}

function askVisitor(options: Options, frame: Frame, question: string, progress: AgentProgress): undefined {
  const { state, now } = frame.run;
  const { context, locals } = frame.at;
  const id = `${now.getTime().toString(36)}_${state.history.length}_${progress.messages.length}`;
  // Tools that run after the yes should see the message that led to them, not the click.
  const text = frame.evaluate('text');
  state.waitingAgent = {
    id,
    place: actionPlace(frame),
    route: context.route,
    locals: { ...locals, text },
    progress,
  };
  const choices = [true, false].map((approved) => ({
    title: frame.text(approved ? options.yes : options.no),
    payload: answerPayload(id, approved),
  }));
  for (const { title, payload } of choices) offer(state, title, payload);
  frame.send({ type: 'buttons', text: question.trim() || `${choices[0]?.title}?`, options: choices });
  frame.note('waits for the visitor');
}
