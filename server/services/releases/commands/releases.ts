import {
  describeFailure,
  describeHistoryEntry,
  type Release,
  type ReleaseList,
} from '@repartee/shared/releases/release';
import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../../core/cli/output';
import { releasesOf } from '../store';
import { BOT_ARGUMENT, withReleases } from './with-releases';

export function define(command: Command): void {
  command.argument('<bot>', BOT_ARGUMENT).action((dir: string, options: CommonOptions) =>
    withReleases(dir, options, async (workspace, bot) => {
      const list = await releasesOf(workspace, bot);
      if (options.json) printJson(list);
      else if (list.releases.length === 0) print(`${bot} has no releases. Make one with "repartee publish".`);
      else print(describe(list).join('\n'));
    }),
  );
}

function describe({ live, releases, history }: ReleaseList): string[] {
  const width = String(releases[0]?.number).length;
  const linesOf = (release: Release): string[] => {
    const { number, created, author, note, override } = release;
    const name = `${String(number).padStart(width)} ${number === live ? 'live' : '    '}`;
    return [
      [name, toMinute(created), author, note.replace(/\s+/g, ' ')].join('  ').trimEnd(),
      ...(override
        ? [`${' '.repeat(name.length)}  Override (${describeFailure(release)}): ${override}`]
        : []),
    ];
  };
  return [
    ...releases.flatMap(linesOf),
    '',
    live === null ? 'The bot is offline. History:' : 'History:',
    ...history.map((entry) => `${toMinute(entry.time)}  ${entry.actor} ${describeHistoryEntry(entry)}`),
  ];
}

function toMinute(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
}
