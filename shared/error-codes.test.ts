import { describe, expect, it } from 'vitest';
import { errorDefinition, errorsByArea } from './error-codes';
import { receivedCode } from './errors';

const INTRODUCTION = `# Error codes

A failure has a \`code\` for programs and a \`message\` for people. The [HTTP API](http-api.md#failures) answers with the status given here. The same codes appear in event streams, in the traces of failed turns and in the log.

"Retry" says whether the same request may succeed later, with nothing changed. Visitors never see a code marked private, since its message may name the server's files or hosts: they get \`server_error\`, or \`server_unavailable\` while the database is out. The problems that \`repartee check\` finds have [codes of their own](checks.md).

This page is written from \`shared/error-codes.ts\`, by \`npm test -- unit error-codes --update\`.
`;

function section([area, codes]) {
  const rows = Object.entries(codes).map(
    ([code, { status, canRetry, meaning, isPrivate }]) =>
      `| \`${code}\` | ${status} | ${canRetry ? 'yes' : 'no'} | ${meaning}${isPrivate ? ' Private.' : ''} |\n`,
  );
  return `\n## ${area}\n\n| Code | Status | Retry | Meaning |\n|---|---|---|---|\n${rows.join('')}`;
}

describe('the error codes', () => {
  it('are in the manual as they are in the table', () =>
    expect(INTRODUCTION + Object.entries(errorsByArea).map(section).join('')).toMatchFileSnapshot(
      '../docs/errors.md',
    ));

  it('are each in one area', () => {
    const codes = Object.values(errorsByArea).flatMap(Object.keys);
    expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  });

  it.each(['from_a_later_version', 'constructor'])('take the stored code %s for a lasting 400', (code) => {
    expect(errorDefinition(receivedCode(code))).toMatchObject({ status: 400, canRetry: false });
  });
});
