import type { z } from 'zod';

const MAX_ISSUES = 5;

/** One line that names each faulty field of a request or an event. */
export function describeIssues({ issues }: Pick<z.core.$ZodError, 'issues'>): string {
  return issues
    .slice(0, MAX_ISSUES)
    .map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message))
    .join('; ');
}
