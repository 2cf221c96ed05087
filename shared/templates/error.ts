import type { ErrorCode } from '../error-codes';
import { ReparteeError } from '../errors';

/** A template that cannot be read or rendered. `line` counts from 1. */
export class TemplateError extends ReparteeError {
  override readonly name: string = 'TemplateError';
  file?: string;

  constructor(
    code: ErrorCode,
    message: string,
    public line?: number,
  ) {
    super(code, message);
  }
}

export function lineAt(source: string, offset: number): number {
  let line = 1;
  for (let at = source.indexOf('\n'); at !== -1 && at < offset; at = source.indexOf('\n', at + 1)) line++;
  return line;
}

export function syntaxError(
  source: string,
  offset: number,
  message: string,
  code: ErrorCode = 'template_syntax',
): TemplateError {
  return new TemplateError(code, message, lineAt(source, offset));
}

/** Stops a render. The statement that was running adds its line. */
export function fail(message: string): never {
  throw new TemplateError('template_failed', message);
}
