import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';

// The little of ONNX Runtime that is used, typed here because the package is not installed by default.

export interface Tensor {
  data: ArrayLike<number | bigint>;
  dims: readonly number[];
}

interface Session {
  inputNames: readonly string[];
  outputNames: readonly string[];
  run(inputs: Record<string, Tensor>): Promise<Record<string, Tensor | undefined>>;
  release(): Promise<void>;
}

interface OnnxRuntime {
  InferenceSession: {
    create(file: string, options: { externalData?: { path: string; data: string }[] }): Promise<Session>;
  };
  Tensor: new (type: 'int64', data: BigInt64Array, dims: number[]) => Tensor;
}

export interface Runtime extends Pick<OnnxRuntime, 'Tensor'> {
  /** By its path, since a model of over 2 GB keeps its `weights` in files of their own. */
  open(file: string, weights: string[]): Promise<Session>;
}

/** Native code first; the WebAssembly build runs anywhere, more slowly. */
const PACKAGES = ['onnxruntime-node', 'onnxruntime-web'];

/** Finds ONNX Runtime in the operator's folder of models or beside Repartee. Never in a bot: it is code. */
export function loadRuntime(modelsDir: string | undefined): Runtime {
  const places = [...(modelsDir ? [join(modelsDir, 'package.json')] : []), import.meta.url];
  for (const place of places) {
    const require = createRequire(place);
    const found = PACKAGES.find((name) => isInstalled(require, name));
    if (!found) continue;
    const { InferenceSession, Tensor }: OnnxRuntime = require(found);
    // The native build finds the weights by itself.
    const optionsFor = (weights: string[]) =>
      found === 'onnxruntime-web'
        ? { externalData: weights.map((data) => ({ path: basename(data), data })) }
        : {};
    return { Tensor, open: (file, weights) => InferenceSession.create(file, optionsFor(weights)) };
  }
  throw new ReparteeError(
    'no_onnx_runtime',
    'Local models need ONNX Runtime. Set REPARTEE_LOCAL_MODELS to a folder, and run "npm install onnxruntime-node" in it.',
  );
}

function isInstalled(require: NodeJS.Require, name: string): boolean {
  try {
    require.resolve(name);
    return true;
  } catch {
    return false;
  }
}
