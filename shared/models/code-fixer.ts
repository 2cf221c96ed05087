import { ReparteeError } from '../errors';
import type { Json, JsonObject } from '../json';
import type { Attempt, CheckVerdict } from './attempt-tree';
import { cutMiddle } from './fit';
import { withInstructions } from './instruct';
import { fencedBlocks } from './loose-json';
import { type CallOptions, type Message, type ModelPort, type Sampling, samplingOf } from './port';
import { type RetryOptions, type RetryResult, retryWithChecks } from './retries';
import type { SandboxPort, ScriptFailure, ScriptRequest } from './tool-ports';
import { cutNotes, cutOf } from './unfinished';

export interface FixRequest
  extends Sampling,
    Omit<RetryOptions, 'attempts'>,
    Pick<ScriptRequest, 'timeoutMs' | 'memoryMb'> {
  messages: Message[];
  /** The code's global variables. */
  inputs: JsonObject;
  /** The inputs only show the model their shape: the tests alone judge the code, if there are any. */
  inputsAreSamples?: boolean;
  tests?: string;
  rounds: number;
  attempts?: Attempt[];
  /** Sees the result of code that ran. */
  check?(value: Json, models: ModelPort): Promise<CheckVerdict[]>;
}

export interface Fix {
  outcome: 'no_code' | ScriptFailure | 'success';
  code: string;
  value: Json;
}

const FAILURES: Record<ScriptFailure, string> = {
  parse_error: 'The code does not parse',
  run_error: 'The code failed',
  timeout: 'The code ran out of time',
  out_of_memory: 'The code ran out of memory',
};

const TEST_TOOLS = `
const __ordered = (_, value) => value && typeof value === 'object' && !Array.isArray(value)
  ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
const assert = (condition, message = 'An assertion failed.') => { if (!condition) throw new Error('Test failed. ' + message); };
const assertEqual = (actual, expected, message = '') => {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value, __ordered));
  assert(got === wanted, (message + ' Expected ' + wanted + ', but got ' + got + '.').trim());
};
const __inputs = JSON.stringify(__given);
const run = (inputs = {}) => { Object.assign(globalThis, JSON.parse(__inputs), inputs); return __code(); };`;

/** Has a model write JavaScript, and tells it how each try went in the sandbox until one succeeds. */
export async function fixCode(
  models: ModelPort,
  sandbox: SandboxPort,
  request: FixRequest,
  options: CallOptions = {},
): Promise<RetryResult<Fix>> {
  const { tests, inputs, timeoutMs, memoryMb } = request;
  const run = (code: string) => sandbox({ code, globals: { __given: inputs }, timeoutMs, memoryMb });
  const parse = (code: string) => run(`return; ${code}`);

  const testsParsed = tests ? await parse(tests) : undefined;
  if (testsParsed?.outcome === 'parse_error') {
    throw new ReparteeError(
      'bad_tests',
      `The tests do not parse, at line ${testsParsed.line ?? 1}: ${testsParsed.message}`,
    );
  }

  async function tryOut(code: string): Promise<{ fix: Fix; feedback?: string }> {
    const ending = tests && request.inputsAreSamples ? '' : 'return run();';
    const parsed = await parse(code);
    // The code comes first, so that the lines in its errors are its own.
    const program = `const __code = function () {${code}\n};${TEST_TOOLS}\n(() => {${tests ?? ''}\n})();\n${ending}`;
    const result = parsed.outcome === 'success' ? await run(program) : parsed;
    if (result.outcome === 'success') return { fix: { outcome: 'success', code, value: result.value } };
    const at = result.line && result.line <= code.split('\n').length ? ` at line ${result.line}` : '';
    const printed = result.logs.length > 0 ? `\nIt printed:\n${cutMiddle(result.logs.join('\n'), 2000)}` : '';
    return {
      fix: { outcome: result.outcome, code, value: null },
      feedback: `${FAILURES[result.outcome]}${at}: ${result.message}${printed}`,
    };
  }

  const messages = withInstructions(request.messages, instructionsFor(request));
  const retry = { ...request.retry, max_retries: request.rounds - 1 };
  return retryWithChecks<Fix>(
    models,
    { ...request, messages, retry },
    async (conversation, counted) => {
      const result = await counted.chat({ ...samplingOf(request), messages: conversation }, options);
      const [reply, cut] = [result.text, cutOf(result)];
      // Half of a program may well run, and give a wrong result.
      const code = cut ? undefined : codeIn(reply);
      const { fix, feedback } = code
        ? await tryOut(code)
        : {
            fix: { outcome: 'no_code' as const, code: '', value: null },
            feedback: cut ? cutNotes[cut] : 'The answer holds no code. Put it in a ```javascript block.',
          };
      const verdict = { check: fix.outcome.replaceAll('_', ' '), passed: feedback === undefined, feedback };
      const others = verdict.passed ? await request.check?.(fix.value, counted) : undefined;
      return { reply, value: fix, verdicts: [verdict, ...(others ?? [])], isRefused: cut === 'filtered' };
    },
    options,
  );
}

/** Later blocks tend to be examples of use, so the longest is taken. */
function codeIn(reply: string): string | undefined {
  const blocks = fencedBlocks(reply);
  const named = blocks.filter(({ language }) => language === 'js' || language === 'javascript');
  const candidates = named.length > 0 ? named : blocks.filter(({ language }) => language === '');
  return candidates.sort((a, b) => b.code.length - a.code.length)[0]?.code;
}

function instructionsFor({ inputs, tests, inputsAreSamples }: FixRequest): string {
  const globals = Object.entries(inputs).map(
    ([name, value]) => `${name} = ${cutMiddle(JSON.stringify(value), 1000)}`,
  );
  return [
    'Write JavaScript for the task, in one ```javascript block. It is the body of a function: end it by returning the result, as data that JSON can hold.',
    'It runs in a sandbox with the standard objects and console.log: no modules, network, files, timers, await or Intl.',
    globals.length > 0 &&
      `It can read these variables${inputsAreSamples ? ', shown with sample values' : ''}; do not declare them:\n${globals.join('\n')}`,
    tests && `It must pass these tests, where run(variables) runs your code:\n${tests}`,
  ]
    .filter(Boolean)
    .join('\n');
}
