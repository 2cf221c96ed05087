// How each protocol spells a request and a streamed reply, after the recordings in the public test data.

export const THOUGHT = 'Let me see.';
export const SIGNATURE = 'c2lnbmVk';

export interface Asked {
  /** All the text of the conversation. */
  text: string;
  tools: string[];
  /** What tools have answered so far. */
  results: string[];
}

export interface Said {
  text?: string;
  /** Its arguments are text, so that they can be cut short. */
  call?: { name: string; arguments: string };
  isCut?: boolean;
}

const events = (list: unknown[]) => list.map((data) => `data: ${JSON.stringify(data)}\n\n`).join('');
const wordsOf = (text = '') => text.match(/\s*\S+/g) ?? [];
const idAfter = ({ results }: Asked) => `call0000${results.length}`;
export const partsOf = (body, type: string) =>
  body.messages.flatMap(({ content }) => [content].flat()).filter((part) => part?.type === type);

const readChat = (body): Asked => ({
  text: JSON.stringify(body.messages),
  tools: body.tools?.map((tool) => tool.function.name) ?? [],
  results: body.messages.filter(({ role }) => role === 'tool').map(({ content }) => content),
});

/** `thinks` are the deltas before a reply, and `signs` changes its tool call. */
export const chatProtocol = ({ thinks = [], signs = {}, afterCall = 'tool_calls' } = {}) => ({
  path: '/chat/completions',
  read: readChat,
  write({ text, call, isCut }: Said, asked: Asked) {
    const calls = call
      ? [{ tool_calls: [{ index: 0, id: idAfter(asked), type: 'function', function: call, ...signs }] }]
      : [];
    const deltas = [...thinks, ...wordsOf(text).map((content) => ({ content })), ...calls];
    const finish_reason = isCut ? 'length' : call ? afterCall : 'stop';
    return `${events([
      ...deltas.map((delta) => ({ choices: [{ index: 0, delta }] })),
      {
        choices: [{ index: 0, delta: {}, finish_reason }],
        usage: { prompt_tokens: 9, completion_tokens: 3 },
      },
    ])}data: [DONE]\n\n`;
  },
});

export const responsesProtocol = {
  path: '/responses',
  read: (body): Asked => ({
    text: JSON.stringify(body.input),
    tools: body.tools?.map(({ name }) => name) ?? [],
    results: body.input.filter(({ type }) => type === 'function_call_output').map(({ output }) => output),
  }),
  write({ text, call, isCut }: Said, asked: Asked) {
    const item = (output_index, fields, within = [], isDone = true) => [
      { type: 'response.output_item.added', output_index, item: fields },
      ...within,
      ...(isDone
        ? [{ type: 'response.output_item.done', output_index, item: { ...fields, status: 'completed' } }]
        : []),
    ];
    const words = wordsOf(text).map((delta) => ({
      type: 'response.output_text.delta',
      item_id: 'msg',
      delta,
    }));
    return events([
      ...item(0, { type: 'reasoning', id: `rs_${asked.results.length}`, encrypted_content: SIGNATURE }),
      ...(text ? item(1, { type: 'message', id: 'msg' }, words) : []),
      ...(call
        ? item(2, { type: 'function_call', id: 'fc', call_id: idAfter(asked), ...call }, [], !isCut)
        : []),
      {
        type: isCut ? 'response.incomplete' : 'response.completed',
        response: {
          incomplete_details: isCut ? { reason: 'max_output_tokens' } : null,
          usage: { input_tokens: 9, output_tokens: 3 },
        },
      },
    ]);
  },
};

export const anthropicProtocol = {
  path: '/messages',
  read: (body): Asked => ({
    text: JSON.stringify([body.system, body.messages]),
    tools: body.tools?.map(({ name }) => name) ?? [],
    results: partsOf(body, 'tool_result').map(({ content }) => content),
  }),
  write({ text, call, isCut }: Said, asked: Asked) {
    const block = (index, content_block, deltas) => [
      { type: 'content_block_start', index, content_block },
      ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
      { type: 'content_block_stop', index },
    ];
    const thinking = [
      { type: 'thinking_delta', thinking: THOUGHT },
      { type: 'signature_delta', signature: SIGNATURE },
    ];
    const words = wordsOf(text).map((word) => ({ type: 'text_delta', text: word }));
    const use = { type: 'tool_use', id: idAfter(asked), name: call?.name, input: {} };
    const stop_reason = isCut ? 'max_tokens' : call ? 'tool_use' : 'end_turn';
    return events([
      { type: 'message_start', message: { id: 'msg', usage: { input_tokens: 9 } } },
      ...block(0, { type: 'thinking', thinking: '' }, thinking),
      ...(text ? block(1, { type: 'text', text: '' }, words) : []),
      ...(call ? block(2, use, [{ type: 'input_json_delta', partial_json: call.arguments }]) : []),
      { type: 'message_delta', delta: { stop_reason }, usage: { output_tokens: 3 } },
      { type: 'message_stop' },
    ]);
  },
};

export const cohereProtocol = {
  path: '/chat',
  read: readChat,
  write({ text, call, isCut }: Said, asked: Asked) {
    const delta = (type, message) => ({ type, index: 0, delta: { message } });
    const calling = [
      delta('tool-plan-delta', { tool_plan: THOUGHT }),
      delta('tool-call-start', { tool_calls: { id: idAfter(asked), type: 'function', function: call } }),
      ...(isCut ? [] : [{ type: 'tool-call-end' }]),
    ];
    const finish_reason = isCut ? 'MAX_TOKENS' : call ? 'TOOL_CALL' : 'COMPLETE';
    return events([
      ...wordsOf(text).map((word) => delta('content-delta', { content: { text: word } })),
      ...(call ? calling : []),
      {
        type: 'message-end',
        delta: { finish_reason, usage: { tokens: { input_tokens: 9, output_tokens: 3 } } },
      },
    ]);
  },
};

export const ollamaProtocol = {
  path: '/api/chat',
  /** It drops the earliest messages that pass its context, and says nothing: ollama/ollama, server/prompt.go. */
  read(body): Asked {
    const messages = [...body.messages];
    const isOver = () => JSON.stringify(messages).length / 4 > (body.options?.num_ctx ?? 4096);
    const first = messages.findIndex(({ role }) => role !== 'system');
    while (isOver() && first < messages.length - 1) messages.splice(first, 1);
    return readChat({ ...body, messages });
  },
  write({ text, call, isCut }: Said) {
    const line = (message, more = {}) =>
      `${JSON.stringify({ model: 'm', created_at: '2026-01-01T00:00:00Z', message: { role: 'assistant', content: '', ...message }, done: false, ...more })}\n`;
    // Ollama reads the arguments itself, so it can send only whole ones.
    const given = call && JSON.parse(isCut ? `${call.arguments}}` : call.arguments);
    return [
      line({ thinking: THOUGHT }),
      ...wordsOf(text).map((content) => line({ content })),
      ...(call ? [line({ tool_calls: [{ function: { name: call.name, arguments: given } }] })] : []),
      line({}, { done: true, done_reason: isCut ? 'length' : 'stop', prompt_eval_count: 9, eval_count: 3 }),
    ].join('');
  },
};
