import { type ChatEvent, eventSchema } from '@repartee/shared/bot/event';
import { isRecord, nestsTooDeep, TOO_DEEP } from '@repartee/shared/json';
import { describeIssues } from '../../../base/log/schema-issues';

type EventOrFault = { event: ChatEvent; fault?: never } | { event?: never; fault: string };

/** An object with a slip in it, JSON spread over lines, a list of objects, or a code fence. */
const MEANT_AS_JSON = /^(\{(?![{%#]|\w*\})|\[$|\[\s*\{|```)/;

/** A line that is a JSON object is an event; any other line is a message. */
export function readEvent(line: string): EventOrFault {
  const object = parseObject(line);
  if (!object && MEANT_AS_JSON.test(line))
    return {
      fault: 'This is not valid JSON. Write each event as one object on one line: {"text": "hello"}.',
    };
  if (nestsTooDeep(object)) return { fault: `This is not a valid event: ${TOO_DEEP}.` };
  const { data, error } = eventSchema.safeParse(object ?? { text: line });
  if (error) return { fault: `This is not a valid event. ${describeIssues(error)}` };
  return { event: data };
}

function parseObject(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
