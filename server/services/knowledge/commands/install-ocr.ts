import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { type CommonOptions, inform, print, printJson } from '../../../core/cli/output';
import { languageFile, ocrFolder, ocrLanguages } from '../documents/scans/add-on';

const LANGUAGE_CODE = /^[a-z]{3}(?:_[a-z]+)*$/;

export function installOcr({ language = [], json }: CommonOptions & { language?: string[] }): void {
  const wrong = language.find((code) => !LANGUAGE_CODE.test(code));
  if (wrong !== undefined) {
    throw new ReparteeError(
      'invalid_name',
      `"${wrong}" is not one of Tesseract's language codes, such as deu, fra or chi_sim.`,
    );
  }
  const folder = ocrFolder();
  const languages = [...new Set(['eng', ...ocrLanguages(), ...language])];
  const packages = [
    ['tesseract.js', '^7.0.0'],
    ...languages.map((code) => [`@tesseract.js-data/${code}`, '^1.0.0']),
  ];
  mkdirSync(join(folder, 'languages'), { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, dependencies: Object.fromEntries(packages) }),
  );

  inform(`Installing Tesseract with npm into ${folder}`);
  // Through a shell, as npm is a script on Windows. What npm prints is progress, so it goes to standard error.
  const { status } = spawnSync('npm install --prefix . --ignore-scripts --no-audit --no-fund', {
    cwd: folder,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) {
    throw new ReparteeError(
      'install_failed',
      'npm could not install the add-on. Check that npm runs, that it reaches its registry, and that each language code exists.',
    );
  }
  // Tesseract reads all its languages from one folder.
  for (const code of languages) {
    const data = join(
      folder,
      'node_modules/@tesseract.js-data',
      code,
      '4.0.0_best_int',
      `${code}.traineddata.gz`,
    );
    copyFileSync(data, languageFile(code));
  }
  if (json) printJson({ folder, languages });
  else print(`Scans can now be read, in: ${languages.join(', ')}.`);
}
