import type { Bot } from '@repartee/shared/bot/bot';
import { type ModelSettings, SCRIPTED_PROVIDER } from '@repartee/shared/bot/schema/models';
import { cachedBy } from '@repartee/shared/cache';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import {
  type CallOptions,
  type ChatResult,
  DEFAULT_MODEL,
  type Message,
  type ModelInfo,
  type ModelPort,
  noModelError,
  type Receipt,
} from '@repartee/shared/models/port';
import { replayScripted } from '@repartee/shared/models/scripted';
import { named, type OperatorConfig } from '../../core/workspace/settings/config';
import { keyVariableOf } from '../../core/workspace/settings/environment';
import type { Operator } from '../../core/workspace/settings/operator';
import { redact, redactData, redactError, redactMessage } from '../../core/workspace/settings/redact';
import { roomIn } from './context-window';
import type { Driver } from './drivers/driver';
import { drivers } from './drivers/table';
import { endpointOf } from './endpoint';
import type { Connection, Unbilled } from './provider-calls';

export interface ModelPortOptions {
  /** Keeps each provider's own chunks, for the trace. */
  keepRaw?: boolean;
  /** For the author: the text of calls that no visitor sees as it is written. `call` counts them. */
  onDraft?(draft: { call: number; text: string }): void;
}

interface ModelCall<Result> {
  name: string | undefined;
  options: CallOptions | undefined;
  call(calls: typeof import('./provider-calls'), connection: Connection): Promise<Unbilled<Result>>;
  /** What the scripted provider answers to; it has no vectors and no rankings. */
  scripted?(model: string, options: CallOptions): Promise<Unbilled<Result>>;
  noFallback?: true;
  /** The result may quote a key, which is then taken out. */
  holdsText?: true;
}

/** Kept, since even a repeated `import()` goes through the module loader. */
let providerCalls: Promise<typeof import('./provider-calls')> | undefined;
const driverOf = cachedBy((entry: { load(): Promise<Driver> }) => entry.load());

const UNKNOWN_USAGE = { input: null, output: null };

/** A bot's models, as the operator's providers serve them. */
export function createModelPort(
  operator: Operator,
  bot: Bot,
  { keepRaw = false, onDraft }: ModelPortOptions = {},
): ModelPort {
  let callCount = 0;
  const settingsOf = (name: string) => named(bot.settings.models, name);

  /** A model and those that it falls back to, each once. */
  function chainOf(first: string): [string, ModelSettings][] {
    const chain = new Map<string, ModelSettings>();
    for (let name: string | undefined = first; name !== undefined && !chain.has(name); ) {
      const settings: ModelSettings | undefined = settingsOf(name);
      if (settings) chain.set(name, settings);
      name = settings?.fallback;
    }
    return [...chain];
  }

  function infoOf(settings: ModelSettings): ModelInfo | undefined {
    const { provider, model, structured, context_tokens: contextTokens } = settings;
    const info = { provider, model, contextTokens, scripted: false, nativeCitations: false };
    if (provider === SCRIPTED_PROVIDER)
      return { ...info, scripted: true, structured: structured ?? 'outline' };
    const kind = named(operator.config().providers, provider)?.kind;
    const driver = kind && drivers[kind];
    return (
      driver && {
        ...info,
        structured: structured ?? driver.structured,
        nativeCitations: !!driver.nativeCitations,
        contextTokens: driver.needsWindow ? roomIn(settings) : contextTokens,
      }
    );
  }

  async function connect(
    name: string,
    settings: ModelSettings,
    config: OperatorConfig,
  ): Promise<Omit<Connection, 'persistence' | 'onText' | 'isHeard'>> {
    const provider = named(config.providers, settings.provider);
    if (!provider) {
      const variable = keyVariableOf(settings.provider);
      const message = `The model "${name}" needs the provider "${settings.provider}", which is not set up. Add it in Settings, under Providers${variable ? `, or set ${variable}` : ''}.`;
      throw new ReparteeError('no_model', message);
    }
    const { outbound } = operator;
    const entry = drivers[provider.kind];
    const { needsWindow = false } = entry;
    const endpoint = endpointOf(outbound, settings.provider, provider);
    return { settings, driver: await driverOf(entry), endpoint, outbound, needsWindow, keepRaw };
  }

  async function run<Result>(
    job: ModelCall<Result>,
  ): Promise<Omit<Unbilled<Result>, 'usage' | 'billed' | 'requests'> & { receipt: Receipt }> {
    const started = performance.now();
    const chain = chainOf(job.name ?? DEFAULT_MODEL).slice(0, job.noFallback ? 1 : undefined);
    const { signal, onText: listener } = job.options ?? {};
    const setbacks: string[] = [];
    const config = operator.config();
    let call = ++callCount;
    const onSetback = (message: string) => {
      setbacks.push(redactMessage(config, message));
      // The next try starts its text afresh.
      call = ++callCount;
    };
    let hasSpoken = false;
    const onText = (delta: string) => {
      hasSpoken = listener !== undefined;
      const text = redact(config, delta);
      if (listener) listener(text);
      else onDraft?.({ call, text });
    };

    async function ask(name: string, settings: ModelSettings): Promise<Unbilled<Result>> {
      const { provider, model, timeout, retries } = settings;
      if (provider === SCRIPTED_PROVIDER) {
        if (job.scripted) return job.scripted(model, { signal, onText });
        throw new ReparteeError(
          'not_offered',
          `The model "${name}" is scripted, so it cannot embed or rerank.`,
        );
      }
      const persistence = { provider, timeout, retries, signal, onSetback, mayRepeat: () => !hasSpoken };
      providerCalls ??= import('./provider-calls');
      return job.call(await providerCalls, {
        ...(await connect(name, settings, config)),
        persistence,
        onText,
        isHeard: listener !== undefined || onDraft !== undefined,
      });
    }

    for (const [position, [name, settings]] of chain.entries()) {
      try {
        const { usage, billed = usage, requests = 1, ...result } = await ask(name, settings);
        const { provider, model, price } = settings;
        const ms = Math.round(performance.now() - started);
        const receipt: Receipt = { name, provider, model, usage, cost: costOf(price, billed, requests), ms };
        if (provider === SCRIPTED_PROVIDER) receipt.scripted = true;
        if (setbacks.length > 0) receipt.setbacks = setbacks;
        return job.holdsText ? redactData(config, { ...result, receipt }) : { ...result, receipt };
      } catch (thrown) {
        const error = redactError(config, thrown, 'provider_failed');
        const next = chain[position + 1]?.[0];
        if (signal?.aborted) throw error;
        if (next === undefined || hasSpoken)
          throw new ReparteeError(error.code, [error.message, ...earlier(setbacks)].join(' '));
        onSetback(`${messageOf(error)} (Fell back to "${next}".)`);
      }
    }
    throw noModelError(job.name);
  }

  const scriptedFor = (messages: Message[]) => async (model: string, options: CallOptions) => ({
    ...(await replayScripted(bot, model, messages, options)),
    usage: UNKNOWN_USAGE,
  });
  const speak = (job: ModelCall<ChatResult>) => run({ ...job, holdsText: true });

  return {
    describe: (name = DEFAULT_MODEL) =>
      chainOf(name)
        .map(([, settings]) => infoOf(settings))
        .find(Boolean),
    chat: (request, options) =>
      speak({
        name: request.model,
        options,
        call: (calls, to) => calls.chat(to, request),
        scripted: scriptedFor(request.messages),
      }),
    complete: (request, options) =>
      speak({
        name: request.model,
        options,
        call: (calls, to) => calls.complete(to, request),
        scripted: scriptedFor([{ role: 'user', content: request.prompt }]),
      }),
    // Another model's vectors cannot be compared with this one's.
    embed: (request, options) =>
      run({ name: request.model, options, call: (calls, to) => calls.embed(to, request), noFallback: true }),
    rerank: (request, options) =>
      run({ name: request.model, options, call: (calls, to) => calls.rerank(to, request) }),
  };
}

function earlier(setbacks: string[]): string[] {
  const fallbacks = setbacks.filter((setback) => setback.includes('(Fell back to'));
  return fallbacks.length > 0 ? ['Before that:', ...fallbacks] : [];
}

export function costOf(
  price: ModelSettings['price'],
  usage: Receipt['usage'],
  requests: number,
): number | null {
  if (!price || (usage.input === null && price.call === undefined)) return null;
  const { input = 0, output = 0, call = 0 } = price;
  return ((usage.input ?? 0) * input + (usage.output ?? 0) * output) / 1e6 + call * requests;
}
