import type { Context } from 'hono';
import type { AppEnv } from '../../core/http/router';
import type { Published } from '../../services/releases/published';
import { startAnswering, type Usage } from './answering';
import type { Chunk, Completion, FinishReason } from './completion-format';
import { type CompletionRequest, readCompletionRequest } from './request';
import { streamAnswer } from './stream';

const usageOf = ({ input, output }: Usage): Completion['usage'] => ({
  prompt_tokens: input,
  completion_tokens: output,
  total_tokens: input + output,
});

/** Answers in the format of chat completions. */
export async function complete(
  c: Context<AppEnv>,
  published: Published,
  request: CompletionRequest,
): Promise<Response> {
  const answering = await startAnswering(c, published, readCompletionRequest(request));
  const { id, answer } = answering;
  const head = { id: `chatcmpl-${id}`, created: Math.floor(Date.now() / 1000), model: request.model };
  if (!request.stream) {
    const usage = usageOf(await answering.run());
    const message = { role: 'assistant' as const, content: answer.text, refusal: null };
    const choices = [{ index: 0, message, logprobs: null, finish_reason: answer.finishReason }];
    return c.json({ ...head, object: 'chat.completion', choices, usage } satisfies Completion);
  }

  const withUsage = request.stream_options?.include_usage === true;
  return streamAnswer(c, answering, (send) => {
    const sendChunk = (choices: Chunk['choices'], usage: Chunk['usage'] = null) => {
      const chunk: Chunk = { ...head, object: 'chat.completion.chunk', choices, ...(withUsage && { usage }) };
      send(JSON.stringify(chunk));
    };
    const sendDelta = (delta: Chunk['choices'][number]['delta'], finish_reason: FinishReason | null = null) =>
      sendChunk([{ index: 0, delta, logprobs: null, finish_reason }]);
    return {
      start: () => sendDelta({ role: 'assistant', content: '' }),
      text: (content) => sendDelta({ content }),
      end(usage) {
        sendDelta({}, answer.finishReason);
        if (withUsage) sendChunk([], usageOf(usage));
        send('[DONE]');
      },
      fail: (error) => send(JSON.stringify({ error })),
    };
  });
}
