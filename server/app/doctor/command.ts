import { statSync } from 'node:fs';
import { ReparteeError } from '@repartee/shared/errors';
import type { Diagnosis } from '@repartee/shared/models/trials';
import { counted } from '@repartee/shared/text/wording';
import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { Workspace } from '../../core/workspace/workspace';
import { examine } from './examine';
import type { Section } from './section';

export function define(command: Command): void {
  command
    .argument('[dir]', 'a folder of bots, or one bot', '.')
    .option('--public-url <url>', 'the address that others use (default: $REPARTEE_PUBLIC_URL)')
    .addHelpText('after', '\nIt makes a few small calls to each model, which the provider may charge for.')
    .action(doctor);
}

async function doctor(
  dir: string,
  { json, encoding, publicUrl }: CommonOptions & { publicUrl?: string },
): Promise<void> {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new ReparteeError('bot_not_found', `${dir} is not a folder. Name a folder of bots, or one bot.`);
  const workspace = new Workspace(dir, { encoding, exposure: { publicUrl }, only: 'drafts' });
  const checks: (Diagnosis & Pick<Section, 'subject'>)[] = [];
  try {
    for await (const { subject, checks: found } of examine(workspace)) {
      checks.push(...found.map((each) => ({ subject, ...each })));
      if (!json) print([subject, ...found.flatMap(linesOf), ''].join('\n'));
    }
  } finally {
    await workspace.close();
  }
  const count = (wanted: Diagnosis['status']) => checks.filter(({ status }) => status === wanted).length;
  const [failed, warnings] = [count('failed'), count('warning')];
  if (json) printJson({ ok: failed === 0, checks });
  else if (failed + warnings === 0) print('All that was tried works.');
  else print(`${counted(failed, 'check')} failed, with ${counted(warnings, 'warning')}.`);
  if (failed > 0) process.exitCode = 1;
}

function linesOf({ status, check, message, advice }: Diagnosis): string[] {
  return [`  ${status.padEnd(9)}${check}: ${message}`, ...(advice ? [`${' '.repeat(11)}${advice}`] : [])];
}
