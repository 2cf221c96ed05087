import { readFileSync, statSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { describeCarried } from '@repartee/shared/import/describe-carried';
import type { ImportReport } from '@repartee/shared/import/importer';
import type { SourceFiles } from '@repartee/shared/import/source';
import type { Command } from 'commander';
import { listFolder } from '../../base/files/walk';
import { readNamedFile } from '../../core/cli/named-file';
import { type CommonOptions, print, printJson, warn } from '../../core/cli/output';
import { writeNewBot } from '../bots/contents';
import { readBot } from './read-bot';
import { reportSections } from './report-sections';

export function define(command: Command): void {
  command
    .argument('<source>', 'the exported file, folder or zip')
    .argument('<dir>', "the new bot's folder")
    .option('--confirm-addresses', 'let the bot send to the web addresses in the source')
    .action(importBot);
}

async function filesAt(path: string): Promise<SourceFiles> {
  if (!statSync(path).isDirectory()) {
    const bytes = await readNamedFile(path);
    return new Map([[basename(path), () => bytes]]);
  }
  const { files } = listFolder(path, (folder) => basename(folder) === 'site-packages');
  return new Map([...files.keys()].map((file) => [file, () => readFileSync(join(path, file))]));
}

async function importBot(
  source: string,
  dir: string,
  { confirmAddresses, encoding, json }: CommonOptions & { confirmAddresses?: true },
): Promise<void> {
  const options = { confirmed: confirmAddresses, encoding };
  const { contents, report } = await readBot(parse(resolve(source)).name, await filesAt(source), options);
  await writeNewBot(dir, contents);
  if (json) printJson({ format: report.format, left_out: report.left_out });
  else print(describe(report, dir));
  for (const { url } of report.addresses.filter(({ confirmed }) => !confirmed))
    warn(`Nothing is sent to ${url} until you confirm it: in the studio, or by removing its "unconfirmed".`);
}

function describe(report: ImportReport, dir: string): string {
  const { name, title, carried } = report;
  const headline = `Imported ${name} from ${title} into ${dir}: ${carried.map(describeCarried).join(', ')}.`;
  return [headline, ...reportSections(report)].join('\n');
}
