import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { isRecord } from '@repartee/shared/json';
import { POOLING_FILE, type Pooling, poolingOf } from './pooling';
import { loadRuntime, type Tensor } from './runtime';

export interface ModelPlace {
  /** A folder as Hugging Face lays one out, and the ONNX file in it. */
  dir: string;
  file: string;
  /** Files beside it that hold its weights. */
  weights: string[];
  /** Changes when the model's vectors would. */
  stamp: string;
  modelsDir?: string;
}

export interface LocalModel {
  pool: Pooling;
  run(text: string, pair?: string): Promise<Tensor>;
  release(): Promise<void>;
}

const MOST_TOKENS = 512;
const INPUTS = ['input_ids', 'attention_mask', 'token_type_ids', 'position_ids'];
const OUTPUTS = ['sentence_embedding', 'logits', 'last_hidden_state'];

let latest: { key: string; model: LocalModel }[] = [];

/** Each worker keeps its last two models, an embedder and a reranker, loaded. */
export async function modelAt(place: ModelPlace): Promise<LocalModel> {
  const key = JSON.stringify(place);
  const entry = latest.find((each) => each.key === key) ?? { key, model: await load(place) };
  latest = [entry, ...latest.filter((each) => each !== entry)];
  for (const { model } of latest.splice(2)) await model.release();
  return entry.model;
}

async function load({ dir, file, weights, modelsDir }: ModelPlace): Promise<LocalModel> {
  const runtime = loadRuntime(modelsDir);
  const json = (name: string): Record<string, unknown> => {
    const value: unknown = existsSync(join(dir, name)) && JSON.parse(readFileSync(join(dir, name), 'utf8'));
    return isRecord(value) ? value : {};
  };
  try {
    const config = json('tokenizer_config.json');
    const tokenizer = new Tokenizer(json('tokenizer.json'), config);
    const limit = Math.min(Number(config.model_max_length) || MOST_TOKENS, MOST_TOKENS);
    const pool = poolingOf(json(POOLING_FILE));
    const session = await runtime.open(file, weights);
    const unknown = session.inputNames.find((name) => !INPUTS.includes(name));
    if (unknown) {
      await session.release();
      throw new Error(
        `it needs the input "${unknown}". Export it for feature extraction, with only ${INPUTS.join(', ')}.`,
      );
    }
    const output = OUTPUTS.find((name) => session.outputNames.includes(name)) ?? session.outputNames[0] ?? '';
    // The last token closes the text, so it is the words before it that are cut.
    const tensorOf = (numbers: number[]): Tensor => {
      const kept = numbers.length > limit ? [...numbers.slice(0, limit - 1), ...numbers.slice(-1)] : numbers;
      return new runtime.Tensor('int64', BigInt64Array.from(kept, BigInt), [1, kept.length]);
    };
    return {
      pool,
      release: () => session.release(),
      async run(text, pair) {
        const { ids, attention_mask, token_type_ids } = tokenizer.encode(text, {
          text_pair: pair,
          return_token_type_ids: true,
        });
        const known = Object.entries({
          input_ids: ids,
          attention_mask,
          token_type_ids: token_type_ids ?? ids.map(() => 0),
          position_ids: ids.slice(0, limit).map((_, place) => place),
        });
        const inputs = known.flatMap(([name, numbers]) =>
          session.inputNames.includes(name) ? [[name, tensorOf(numbers)]] : [],
        );
        const results = await session
          .run(Object.fromEntries(inputs))
          .catch((cause) => Promise.reject(unusable(dir, cause)));
        return results[output] ?? { data: [], dims: [] };
      },
    };
  } catch (cause) {
    throw unusable(dir, cause);
  }
}

export function unusable(dir: string, cause: unknown): ReparteeError {
  return new ReparteeError(
    'bad_local_model',
    `The model in "${basename(dir)}" cannot be used: ${messageOf(cause)}`,
  );
}
