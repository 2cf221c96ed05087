import { basename } from 'node:path';
import { chooseOperations, readApi } from '@repartee/shared/import/openapi/document';
import { planTools } from '@repartee/shared/import/openapi/openapi';
import type { Command } from 'commander';
import { repeatable } from '../../core/cli/arguments';
import { type CommonOptions, print, printJson, warn } from '../../core/cli/output';
import { readTextFile } from '../../core/cli/read-text-file';
import { withBot } from '../../core/cli/with-bot';
import { reportSections } from './report-sections';

interface Options extends CommonOptions {
  operation?: string[];
  list?: true;
  server?: string;
  secret?: string;
  confirmAddresses?: true;
}

export function define(command: Command): void {
  command
    .command('import')
    .description('make http tools from the operations of an OpenAPI 3 document')
    .argument('<bot>', "the bot's folder")
    .argument('<file>', 'the document, in JSON or YAML')
    .option('--operation <id>', 'only this operationId, tag or "GET /path" (repeatable)', repeatable)
    .option('--list', 'print the operations, and import none')
    .option('--server <url>', "send the calls here, in place of the document's server")
    .option('--secret <name>', 'the name of the secret that the calls use')
    .option('--confirm-addresses', "let the tools send to the document's server")
    .action(importTools);
}

async function importTools(bot: string, file: string, options: Options): Promise<void> {
  const { json, server, secret, confirmAddresses = false } = options;
  const api = readApi(basename(file), await readTextFile(file, options.encoding));
  const operations = options.operation ? chooseOperations(api, options.operation) : api.operations;
  if (options.list) {
    const listed = operations.map(({ name, title, summary }) => ({ name, operation: title, summary }));
    if (json) printJson({ operations: listed });
    else for (const line of listed) print(Object.values(line).join('  ').trim());
    return;
  }
  await withBot(bot, options, async (runtime) => {
    const { changes, tools, report } = planTools(runtime.files, api, {
      operations,
      server,
      secret,
      isConfirmed: () => confirmAddresses,
    });
    await runtime.write(changes);
    const { format, left_out, addresses, needs } = report;
    if (json) printJson({ format, tools, left_out, addresses, needs });
    else
      print(
        [...tools.map(({ name, operation }) => `Imported ${name} (${operation}).`), ...reportSections(report)]
          .join('\n')
          .trim(),
      );
    for (const { url } of addresses.filter(({ confirmed }) => !confirmed && tools.length > 0))
      warn(
        `Nothing is sent to ${url} until you confirm it: run this again with --confirm-addresses, or with --server.`,
      );
    if (!report.carried.some(({ count }) => count > 0)) process.exitCode = 1;
  });
}
