import type { Context } from 'hono';
import type { AppEnv } from '../../core/http/router';
import type { Published } from '../../services/releases/published';
import { startAnswering, type Usage } from './answering';
import { type ResponseRequest, readResponseRequest } from './request';
import type { ResponseBody, ResponseEvent, ResponseMessage } from './response-format';
import { streamAnswer } from './stream';

const cutReasons = {
  stop: undefined,
  length: 'max_output_tokens',
  content_filter: 'content_filter',
} as const;

const partOf = (text: string) => ({ type: 'output_text' as const, text, annotations: [], logprobs: [] });

const usageOf = ({ input, output }: Usage): ResponseBody['usage'] => ({
  input_tokens: input,
  input_tokens_details: { cached_tokens: 0, cache_write_tokens: 0 },
  output_tokens: output,
  output_tokens_details: { reasoning_tokens: 0 },
  total_tokens: input + output,
});

/** Answers in the format of Responses. */
export async function respond(
  c: Context<AppEnv>,
  published: Published,
  request: ResponseRequest,
): Promise<Response> {
  const answering = await startAnswering(c, published, readResponseRequest(request));
  const { id, answer } = answering;
  const opened: ResponseMessage = {
    id: `msg_${id}`,
    type: 'message',
    role: 'assistant',
    status: 'in_progress',
    content: [],
  };
  const begun: ResponseBody = {
    id: `resp_${id}`,
    object: 'response',
    created_at: Math.floor(Date.now() / 1000),
    model: request.model,
    previous_response_id: request.previous_response_id ?? null,
    ...{ status: 'in_progress', output: [], output_text: '', error: null, incomplete_details: null },
    ...{ instructions: null, metadata: null, temperature: null, top_p: null },
    ...{ tools: [], tool_choice: 'none', parallel_tool_calls: false },
  };

  function finished(usage: Usage): { item: ResponseMessage; response: ResponseBody } {
    const reason = cutReasons[answer.finishReason];
    const status = reason ? 'incomplete' : 'completed';
    const item: ResponseMessage = { ...opened, status, content: [partOf(answer.text)] };
    const written = { output: [item], output_text: answer.text, usage: usageOf(usage) };
    return {
      item,
      response: { ...begun, ...written, status, incomplete_details: reason ? { reason } : null },
    };
  }

  if (!request.stream) return c.json(finished(await answering.run()).response);

  return streamAnswer(c, answering, (write) => {
    let count = 0;
    const send = (event: ResponseEvent) =>
      write(JSON.stringify({ ...event, sequence_number: count++ }), event.type);
    const inPart = { item_id: opened.id, output_index: 0, content_index: 0 };
    return {
      start() {
        send({ type: 'response.created', response: begun });
        send({ type: 'response.in_progress', response: begun });
        send({ type: 'response.output_item.added', output_index: 0, item: opened });
        send({ type: 'response.content_part.added', ...inPart, part: partOf('') });
      },
      text: (delta) => send({ type: 'response.output_text.delta', ...inPart, delta, logprobs: [] }),
      end(usage) {
        const { item, response } = finished(usage);
        send({ type: 'response.output_text.done', ...inPart, text: answer.text, logprobs: [] });
        send({ type: 'response.content_part.done', ...inPart, part: partOf(answer.text) });
        send({ type: 'response.output_item.done', output_index: 0, item });
        send({
          type: response.status === 'completed' ? 'response.completed' : 'response.incomplete',
          response,
        });
      },
      fail: ({ message }) =>
        send({
          type: 'response.failed',
          response: { ...begun, status: 'failed', error: { code: 'server_error', message } },
        }),
    };
  });
}
