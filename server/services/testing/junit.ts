import type { TestResult } from '@repartee/shared/testing/run-test';

/** XML cannot hold most control characters or half a surrogate pair, even as references. */
function escaped(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(String(value))}"`)
    .join(' ');
}

function testCase(suite: string, { name, file, status, failure, ms }: TestResult): string {
  const head = `    <testcase ${attributes({ name, classname: suite, file, time: ms / 1000 })}`;
  if (!failure) return `${head}/>`;
  const { code, message, line, turn } = failure;
  const tag = status === 'error' ? 'error' : 'failure';
  const summary = attributes({ type: code, message: turn ? `Turn ${turn}: ${message}` : message });
  return `${head}>\n      <${tag} ${summary}>${escaped(`${file}:${line}: ${message}`)}</${tag}>\n    </testcase>`;
}

export function junitReport(suite: string, tests: readonly TestResult[]): string {
  const totals = attributes({
    name: suite,
    tests: tests.length,
    failures: tests.filter(({ status }) => status === 'failed').length,
    errors: tests.filter(({ status }) => status === 'error').length,
    time: tests.reduce((sum, { ms }) => sum + ms, 0) / 1000,
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...tests.map((test) => testCase(suite, test)),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
