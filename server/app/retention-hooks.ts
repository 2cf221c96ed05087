import type { RetentionHook } from '../base/database/retention-hook';
import { toTeachRetention } from '../services/language/retention';
import { memoryRetention } from '../services/memory/retention';
import { outboxRetention } from '../serving/channels/retention';
import { resultRetention } from '../serving/results/retention';
import { uploadRetention } from '../serving/uploads/store';

/** Every place besides the transcript that holds visitors' words, and must forget them with it. */
export const retentionHooks: RetentionHook[] = [
  toTeachRetention,
  memoryRetention,
  outboxRetention,
  resultRetention,
  uploadRetention,
];
