import { valueAt } from '../bot/path';
import type { ErrorCode } from '../error-codes';
import { messageOf, ReparteeError, receivedCode } from '../errors';
import { isRecord, ownValue } from '../json';
import { type CallOptions, DEFAULT_MODEL, type ModelInfo, type ModelPort } from '../models/port';
import { firstDifference, isSame } from './difference';
import type { Ports } from './ports';
import { joinRecordings, RECORDING_FORMAT, type RecordedCall, type Recording } from './recording';

type Call = Pick<RecordedCall, 'port' | 'request'>;

/** Whether a call may leave a mark outside, so that it must not be made twice. */
export function changesSomething({ port, request }: Call): boolean {
  if (port !== 'http') return port === 'mcp_call';
  return !isRecord(request) || !/^(GET|HEAD)$/i.test(String(request.method));
}

/** Which calls may really be made when no recording answers them. */
const reaches = {
  none: () => false,
  reading: (call: Call) => !changesSomething(call),
  all: () => true,
};

export type Reach = keyof typeof reaches;

/** A call that had no recorded answer and was not made. */
export interface Miss {
  code: 'stale_recording' | 'missing_recording';
  message: string;
}

const nouns: Record<Call['port'], string> = {
  chat: 'model call',
  complete: 'model call',
  embed: 'embedding call',
  rerank: 'reranking call',
  http: 'HTTP request',
  search: 'web search',
  mcp_list: 'list of MCP tools',
  mcp_call: 'MCP call',
};

/** By the first key of a request to a model that differs. */
const modelChanges: Record<string, string> = {
  messages: 'the prompt, or the passages or messages that go with it, changed',
  prompt: 'the prompt changed',
  model: 'the model changed',
  tools: "the model's tools changed",
};

function whatChanged({ port, request }: Call, recorded: Call['request']): string {
  const path = firstDifference(recorded, request) ?? [];
  if (port !== 'chat' && port !== 'complete') return `this ${nouns[port]} now differs at ${path.join('.')}`;
  const [key = '', position = ''] = path;
  const isInstructions = key === 'messages' && valueAt(request, [key, position, 'role']) === 'system';
  const change = ownValue(modelChanges, isInstructions ? 'prompt' : String(key));
  return `${change ?? `the setting ${key} changed`} since it was made`;
}

/** Stands between a conversation and the outside world: it replays what it has, and notes all that passes. */
export class CallRecorder {
  readonly #unused: RecordedCall[];
  #recording = joinRecordings([]);
  #misses: Miss[] = [];

  constructor(
    private readonly reach: Reach,
    private readonly recorded: Recording = joinRecordings([]),
  ) {
    this.#unused = [...recorded.calls];
  }

  /** Gives the calls that were recorded or refused since it was last drained, and forgets them. */
  drain(): { recording: Recording; misses: Miss[] } {
    if (this.#recording.calls.length > 0 && !this.#isOfFirstRelease)
      this.#recording.format = RECORDING_FORMAT;
    const drained = { recording: this.#recording, misses: this.#misses };
    this.#recording = joinRecordings([]);
    this.#misses = [];
    return drained;
  }

  wrap(ports: Ports): Ports {
    const { models, http, searchWeb, mcp } = ports;
    return {
      ...ports,
      asFirstRelease: this.#isOfFirstRelease,
      models: models && this.#wrapModels(models),
      http: http && this.#wrapCall('http', http),
      searchWeb: searchWeb && this.#wrapCall('search', searchWeb),
      mcp: mcp && {
        list: this.#wrapCall('mcp_list', mcp.list.bind(mcp)),
        call: this.#wrapCall('mcp_call', mcp.call.bind(mcp)),
      },
    };
  }

  get #isOfFirstRelease(): boolean {
    return this.recorded.calls.length > 0 && !this.recorded.format;
  }

  #wrapModels(models: ModelPort): ModelPort {
    const describe = (name = DEFAULT_MODEL): ModelInfo | undefined => {
      const info = ownValue(this.recorded.models, name) ?? models.describe(name);
      if (info && !info.scripted) this.#recording.models[name] = info;
      return info;
    };
    const wrapCall = <Request extends { model?: string }, Result>(
      port: Call['port'],
      call: (request: Request, options?: CallOptions) => Promise<Result>,
    ): typeof call => {
      const throughRecorder = this.#wrapCall(port, call);
      // A scripted model answers from the bot's own files, and a missing one fails without going anywhere.
      return (request, options) =>
        (describe(request.model)?.scripted === false ? throughRecorder : call)(request, options);
    };
    return {
      describe,
      chat: wrapCall('chat', models.chat),
      complete: wrapCall('complete', models.complete),
      embed: wrapCall('embed', models.embed),
      rerank: wrapCall('rerank', models.rerank),
    };
  }

  #wrapCall<Request, Result>(
    port: Call['port'],
    live: (request: Request, options?: CallOptions) => Promise<Result>,
  ): typeof live {
    return async (request, options) => {
      const call: RecordedCall = { port, request: JSON.parse(JSON.stringify(request)) };
      const index = this.#unused.findIndex((one) => one.port === port && isSame(one.request, call.request));
      const [replayed] = index < 0 ? [] : this.#unused.splice(index, 1);
      if (!replayed && !reaches[this.reach](call)) throw this.#refuse(call);
      this.#recording.calls.push(replayed ?? call);
      if (replayed?.error) throw new ReparteeError(receivedCode(replayed.error.code), replayed.error.message);
      if (replayed) return structuredClone(replayed.result) as Result;
      try {
        const result = await live(request, options);
        call.result = structuredClone(isRecord(result) ? { ...result, raw: undefined } : result);
        return result;
      } catch (error) {
        call.error = {
          code: error instanceof ReparteeError ? error.code : ('failed' satisfies ErrorCode),
          message: messageOf(error),
        };
        throw error;
      }
    };
  }

  #refuse({ port, request }: Call): ReparteeError {
    const next = this.#unused.find((one) => one.port === port);
    const miss: Miss = next
      ? {
          code: 'stale_recording',
          message: `The recording is stale: ${whatChanged({ port, request }, next.request)}.`,
        }
      : { code: 'missing_recording', message: `This ${nouns[port]} has no recording, and was not made.` };
    this.#misses.push(miss);
    return new ReparteeError(miss.code, miss.message);
  }
}
