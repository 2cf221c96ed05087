import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import variant from '@jitl/quickjs-wasmfile-release-sync';
import { messageOf } from '@repartee/shared/errors';
import { isRecord } from '@repartee/shared/json';
import type { ScriptFailure, ScriptRequest, ScriptResult } from '@repartee/shared/models/tool-ports';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';
import type { TaskContext } from '../../../base/tasks/task';
import { timedOut } from './timed-out';

const PAGES_PER_MB = 16;
/** What the engine starts with, its own stack and tables included. */
const ENGINE_MB = 16;
const STACK_BYTES = 128 * 1024;
const MAX_RESULT_LENGTH = 1_000_000;
const MAX_LOGS = 100;
const MAX_MESSAGE_LENGTH = 2000;
const FILE = 'script.js';

/** Compiled once for each worker; only the code is shared between scripts, never memory. */
const wasmModule = new WebAssembly.Module(
  readFileSync(createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm')),
);

/** Stops the script's clock, and seeds its random numbers (with Mulberry32), so that a turn can be replayed. */
const fixing = ({ now, seed }: Required<ScriptRequest>['fixed']): string => `{
  const Real = Date;
  Real.now = () => ${Number(now)};
  globalThis.Date = new Proxy(Real, {
    construct: (_, parts, made) => Reflect.construct(Real, parts.length ? parts : [Real.now()], made),
    apply: () => String(new Real(Real.now())),
  });
  let state = ${Math.floor(seed * 2 ** 32)};
  Math.random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}`;

/** Gives the function that runs a script's body. It holds on to JSON, which the script may overwrite. */
const RUNNER = `(log, globals) => {
  const { stringify, parse } = JSON;
  const show = (value) => { try { return typeof value === 'object' ? stringify(value) : String(value); } catch { return String(value); } };
  const write = (...values) => log(values.map(show).join(' ').slice(0, ${MAX_MESSAGE_LENGTH}));
  Object.assign(globalThis, { console: { log: write, info: write, warn: write, error: write } }, parse(globals));
  return (body) => {
    const value = body();
    if (value instanceof Promise) throw new Error('A script cannot wait for anything: return a value, not a promise.');
    const json = stringify(value) ?? 'null';
    if (json.length > ${MAX_RESULT_LENGTH}) throw new Error('A script may return at most ${MAX_RESULT_LENGTH} characters.');
    return json;
  };
}`;

/**
 * Each script has a WebAssembly instance to itself, which is dropped whole afterwards. Its memory's maximum is
 * the limit, because QuickJS's own count misses large blocks when compiled to WebAssembly.
 */
export async function runInQuickJs(
  request: Required<ScriptRequest>,
  { progress }: TaskContext,
): Promise<ScriptResult> {
  const { code, globals, timeoutMs, memoryMb } = request;
  const wasmMemory = new WebAssembly.Memory({
    initial: ENGINE_MB * PAGES_PER_MB,
    maximum: (ENGINE_MB + memoryMb) * PAGES_PER_MB,
  });
  const engine = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmModule, wasmMemory }));
  const runtime = engine.newRuntime({ maxStackSizeBytes: STACK_BYTES });
  const context = runtime.newContext();
  const logs: string[] = [];
  const log = context.newFunction('log', (line) => {
    if (logs.length < MAX_LOGS) logs.push(context.getString(line));
  });
  context.unwrapResult(context.evalCode(fixing(request.fixed)));
  const prepare = context.unwrapResult(context.evalCode(RUNNER));
  const given = context.newString(JSON.stringify(globals));
  const run = context.unwrapResult(context.callFunction(prepare, context.undefined, log, given));

  progress({ done: 0, total: 1, stage: 'running' });
  const deadline = performance.now() + timeoutMs;
  let isLate = false;
  runtime.setInterruptHandler(() => (isLate ||= performance.now() > deadline));

  const failure = (outcome: ScriptFailure, thrown: unknown): ScriptResult => {
    if (isLate) return { ...timedOut(timeoutMs), logs };
    const { message, line } = describe(thrown, code);
    // With no room for an error, QuickJS throws null.
    const isFull = wasmMemory.buffer.byteLength > (ENGINE_MB + memoryMb) * 2 ** 20 * 0.8;
    if (/out of memory|string too long/.test(message) || (isFull && (thrown === null || message === ''))) {
      return {
        outcome: 'out_of_memory',
        message: `The script needed more than ${memoryMb} MB of memory.`,
        logs,
      };
    }
    return { outcome, message, line, logs };
  };

  try {
    const body = context.evalCode(`(function () {${code}\n})`, FILE);
    if (body.error) return failure('parse_error', context.dump(body.error));
    const result = context.callFunction(run, context.undefined, body.value);
    if (result.error) return failure('run_error', context.dump(result.error));
    return { outcome: 'success', value: JSON.parse(context.getString(result.value)), logs };
  } catch (error) {
    // Deep recursion inside the engine's own functions overflows the host's stack first.
    return failure('run_error', messageOf(error));
  }
}

function describe(thrown: unknown, code: string): { message: string; line?: number } {
  if (!isRecord(thrown) || typeof thrown.message !== 'string') {
    return {
      message: (typeof thrown === 'string' ? thrown : String(JSON.stringify(thrown))).slice(
        0,
        MAX_MESSAGE_LENGTH,
      ),
    };
  }
  const line = Number(/script\.js:(\d+)/.exec(String(thrown.stack))?.[1]);
  const message = `${thrown.name}: ${thrown.message}`.slice(0, MAX_MESSAGE_LENGTH);
  return line ? { message, line: Math.min(line, code.trimEnd().split('\n').length) } : { message };
}
