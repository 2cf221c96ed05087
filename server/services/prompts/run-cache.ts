import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ChatResult } from '@repartee/shared/models/port';
import type { AnswerCache } from '@repartee/shared/testing/prompt-eval/answer-cache';
import { hashJson } from '../../base/crypto/hash-json';
import { writeAtomic } from '../../base/files/atomic';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { named } from '../../core/workspace/settings/config';
import { operatorOf } from '../../core/workspace/settings/service';

const MAX_CHARACTERS = 32_000_000;
/** A provider may change the model behind a name, so no reply is trusted for ever. */
const KEPT_MS = 14 * 24 * 3_600_000;

export interface RunCache extends AnswerCache {
  /** Writes what has been added. A cache that cannot be written costs money, but fails no run. */
  save(): Promise<void>;
}

/** Each line of the file is a key, a time and a reply, with tabs between. Later lines win, and old ones are dropped. */
async function readLines(file: string): Promise<string[]> {
  const text = await readFile(file, 'utf8').catch(() => '');
  const isFull = text.length > MAX_CHARACTERS;
  const lines = (isFull ? text.slice(text.indexOf('\n', text.length - MAX_CHARACTERS / 2)) : text).split(
    '\n',
  );
  const kept = lines.filter((line) => Number(line.split('\t', 2)[1]) > Date.now() - KEPT_MS);
  if (isFull || kept.length < lines.filter(Boolean).length)
    await writeAtomic(file, kept.join('\n')).catch(() => {});
  return kept;
}

/** The replies that earlier runs of a prompt got. */
export async function openRunCache(runtime: BotRuntime, prompt: string): Promise<RunCache> {
  const file = join(runtime.cacheDir, 'prompt-answers', `${hashJson(prompt).slice(0, 16)}.tsv`);
  const earlier = new Map((await readLines(file)).map((line) => [line.slice(0, line.indexOf('\t')), line]));
  const { models } = (runtime.bot ?? runtime.draft).settings;
  const { providers } = operatorOf(runtime.workspace).config();
  const added: string[] = [];

  function hashOf(model: string, key: unknown): string {
    const settings = named(models, model);
    const provider = named(providers, settings?.provider ?? '');
    return hashJson([settings, provider?.kind, provider?.url, key], 'base64url');
  }

  return {
    get(model, key) {
      const reply = earlier.size > 0 ? earlier.get(hashOf(model, key))?.split('\t')[2] : undefined;
      try {
        return reply === undefined ? undefined : (JSON.parse(reply) as ChatResult);
      } catch {
        // The process that wrote this line was ended half-way.
        return undefined;
      }
    },
    set(model, key, result) {
      added.push(`\n${hashOf(model, key)}\t${Date.now()}\t${JSON.stringify(result)}`);
    },
    async save() {
      const text = added.splice(0).join('');
      if (!text) return;
      await mkdir(dirname(file), { recursive: true })
        .then(() => appendFile(file, text))
        .catch(() => {});
    },
  };
}
