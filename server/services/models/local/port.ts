import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import type { LocalModels } from '@repartee/shared/retrieval/ports';
import { resolveInside } from '../../../base/files/safe-path';
import { runTask } from '../../../base/tasks/run-task';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import type { ModelPlace } from './model';
import { POOLING_FILE } from './pooling';
import { embedLocallyTask, scoreLocallyTask } from './task-definitions';

const MODEL_FILES = ['model.onnx', 'onnx/model.onnx', 'model_quantized.onnx', 'onnx/model_quantized.onnx'];
/** A model is data, and may loop for ever. */
const SECONDS_A_CALL = 300;

/** Runs ONNX models in a worker. A folder is named from the bot, or from the operator's REPARTEE_LOCAL_MODELS. */
export function localModelsOf(runtime: BotRuntime): LocalModels {
  const bounded = (signal?: AbortSignal) => ({
    signal: AbortSignal.any([AbortSignal.timeout(SECONDS_A_CALL * 1000), ...(signal ? [signal] : [])]),
  });
  const locate = async (folder: string): Promise<ModelPlace> => {
    await runtime.frozen?.unpack(plainName(folder));
    return findModel(runtime, folder);
  };
  return {
    embed: async ({ folder, texts }, options) =>
      runTask(embedLocallyTask, { ...(await locate(folder)), texts }, bounded(options?.signal)),
    score: async ({ folder, query, texts }, options) =>
      runTask(scoreLocallyTask, { ...(await locate(folder)), query, texts }, bounded(options?.signal)),
  };
}

export function findModel(runtime: BotRuntime, folder: string): ModelPlace {
  const given = (runtime.workspace.options.env ?? process.env).REPARTEE_LOCAL_MODELS;
  const modelsDir = given ? resolve(given) : undefined;
  const name = plainName(folder);
  for (const root of modelsDir ? [runtime.dir, modelsDir] : [runtime.dir]) {
    const dir = resolveInside(root, name);
    const file = MODEL_FILES.map((each) => join(dir, each)).find(existsSync);
    if (!file || !existsSync(join(dir, 'tokenizer.json'))) continue;
    const weights = readdirSync(dirname(file))
      .filter((each) => each.startsWith(basename(file)) && /\.onnx[._]data(_\d+)?$/.test(each))
      .map((each) => join(dirname(file), each));
    const stats = [file, ...weights, join(dir, POOLING_FILE)]
      .filter(existsSync)
      .map((each) => statSync(each));
    const stamp = stats.map(({ size, mtimeMs }) => `${size} ${mtimeMs}`).join(' ');
    return { dir, file, weights, stamp, modelsDir };
  }
  throw new ReparteeError(
    'local_model_not_found',
    `There is no folder "${folder}" with model.onnx and tokenizer.json, in the bot or in REPARTEE_LOCAL_MODELS.`,
  );
}

function plainName(folder: string): string {
  return folder.replace(/^\.\/|\/$/g, '');
}
