import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Problem } from '@repartee/shared/bot/problem';
import { filesOfPrompt, libraryOf } from '@repartee/shared/prompts/library';
import { type ReadOptions, readPrompt } from '@repartee/shared/prompts/prompt';
import { TemplateError } from '@repartee/shared/templates/error';
import { inputsOf } from '@repartee/shared/templates/includes';
import { listFolder } from '../../../base/files/walk';
import type { CommonOptions } from '../../../core/cli/output';
import { readTextFile } from '../../../core/cli/read-text-file';
import { reportProblems } from '../../../core/cli/report-problems';
import { withBot } from '../../../core/cli/with-bot';
import { isBotFolder } from '../../../core/workspace/workspace';
import { besideFile } from './render';

type ValidateOptions = CommonOptions & Pick<ReadOptions, 'syntax' | 'metadata'>;

function faultsOf(file: string, check: () => unknown): Problem[] {
  try {
    check();
    return [];
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return [
      {
        severity: 'error',
        code: error.code,
        file: error.file ?? file,
        line: error.line ?? 1,
        message: error.message,
      },
    ];
  }
}

function validateBot(dir: string, options: ValidateOptions): Promise<Problem[]> {
  return withBot(dir, { ...options, checking: true }, ({ files, problems }) => {
    const found = problems.filter(
      ({ file, code }) => file.startsWith('prompts/') || code === 'unknown_prompt',
    );
    // Here a draft's faults count in full, and the metadata mode applies.
    const own = [...libraryOf(files).values()]
      .flatMap(filesOfPrompt)
      .flatMap(({ file, text }) =>
        faultsOf(file, () => readPrompt(text, { file, metadata: options.metadata })),
      );
    const others = found.filter(
      (problem) => !own.some(({ file, code }) => file === problem.file && code === problem.code),
    );
    return [...own, ...others].map((problem) => ({ ...problem, file: join(dir, problem.file) }));
  });
}

async function validateFile(file: string, options: ValidateOptions): Promise<Problem[]> {
  const text = await readTextFile(file, options.encoding);
  const includes = besideFile(file, options);
  return faultsOf(file, () =>
    inputsOf({ id: basename(file), ...readPrompt(text, { ...options, file }) }, includes),
  );
}

export async function validate(paths: string[], options: ValidateOptions): Promise<void> {
  const problems: Problem[] = [];
  for (const path of paths) {
    if (isBotFolder(path)) problems.push(...(await validateBot(path, options)));
    else {
      const inside = statSync(path).isDirectory()
        ? [...listFolder(path).files.keys()].filter((name) => /\.(md|txt)$/i.test(name))
        : [''];
      for (const name of inside) problems.push(...(await validateFile(join(path, name), options)));
    }
  }
  reportProblems(problems, options);
}
