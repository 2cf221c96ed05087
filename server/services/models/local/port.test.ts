import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { testWorkspace } from '../../../test-support/workspace';
import { localModelsOf } from './port';

it('names a folder that holds no model, and refuses one outside the bot', async () => {
  const { runtime } = await testWorkspace();
  mkdirSync(join(runtime.dir, 'half'));
  writeFileSync(join(runtime.dir, 'half/model.onnx'), '');
  const embed = (folder: string) => localModelsOf(runtime).embed({ folder, texts: ['a'] });
  await expect(embed('half')).rejects.toMatchObject({ code: 'local_model_not_found' });
  await expect(embed('../elsewhere')).rejects.toMatchObject({ code: 'invalid_path' });
});
