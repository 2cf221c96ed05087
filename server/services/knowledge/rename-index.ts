import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { usesOf } from '@repartee/shared/bot/uses';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { ReparteeError } from '@repartee/shared/errors';
import { resolveInside } from '../../base/files/safe-path';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { checkIndexName } from './changes';
import { moveEvaluations } from './kept-evaluations';
import { knowledgeOf } from './knowledge';

/** Moves the folder and its cache, so that nothing is embedded again, and makes what names the index follow. */
export async function renameIndex(runtime: BotRuntime, index: string, name: string): Promise<void> {
  const knowledge = knowledgeOf(runtime);
  knowledge.require(index);
  checkIndexName(runtime, name);
  const root = resolveInside(runtime.dir, 'knowledge');
  if (existsSync(join(root, name)))
    throw new ReparteeError('index_exists', `knowledge/${name} already exists.`);

  const changes = new Map<string, string>();
  for (const { shape, value, place } of usesOf(runtime.draft)) {
    if (shape.refers !== 'index' || value !== index) continue;
    const text = changes.get(place.file) ?? runtime.files.get(place.file) ?? '';
    changes.set(place.file, editYaml(text, [{ op: 'set', path: place.path, value: name }]));
  }
  await runtime.write(changes);
  renameSync(join(root, index), join(root, name));
  const [from, to] = [knowledge.cacheOf(index).dir, knowledge.cacheOf(name).dir];
  if (existsSync(from) && !existsSync(to)) renameSync(from, to);
  runtime.refresh();
  await knowledge.refresh();
  await moveEvaluations(runtime, index, name);
}
