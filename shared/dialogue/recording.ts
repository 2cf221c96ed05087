import { z } from 'zod';
import type { BotFiles } from '../bot/files';
import { recordingPath } from '../bot/schema/test-file';
import { ReparteeError } from '../errors';
import { isRecord } from '../json';
import type { ModelInfo } from '../models/port';

export const RECORDING_FORMAT = 2;

const callSchema = z.object({
  port: z.enum(['chat', 'complete', 'embed', 'rerank', 'http', 'search', 'mcp_list', 'mcp_call']),
  request: z.unknown(),
  result: z.unknown().optional(),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
});

const recordingSchema = z.object({
  /** What each model was, which decides how it is asked and is unknown where there is no key. */
  models: z.record(z.string(), z.custom<ModelInfo>(isRecord)).default({}),
  calls: z.array(callSchema),
  /** What the bot replied to each message, to be shown beside the answers of the next recording. */
  turns: z.array(z.object({ message: z.string(), replies: z.array(z.string()) })).optional(),
  /** Absent from the recordings of 0.1.0, whose requests held less: see the port `asFirstRelease`. */
  format: z.literal(RECORDING_FORMAT).optional(),
});

export type RecordedCall = z.output<typeof callSchema>;
/** What the outside world answered. */
export type Recording = z.output<typeof recordingSchema>;

export function joinRecordings(recordings: readonly Recording[]): Recording {
  return {
    models: Object.assign({}, ...recordings.map(({ models }) => models)),
    calls: recordings.flatMap(({ calls }) => calls),
    ...(recordings.some(({ format }) => format) && { format: RECORDING_FORMAT }),
  };
}

export function readRecording(files: BotFiles, id: string): Recording | undefined {
  const text = files.get(recordingPath(id));
  try {
    return text === undefined ? undefined : recordingSchema.parse(JSON.parse(text));
  } catch (cause) {
    const message = `${recordingPath(id)} cannot be read. Record the test again.`;
    throw new ReparteeError('bad_recording', message, { cause });
  }
}

/** The file's text; null when nothing was called, and there should be no file. */
export function writeRecording(recording: Recording): string | null {
  return recording.calls.length > 0 ? `${JSON.stringify(recording, null, 2)}\n` : null;
}
