import type { Bot } from '../bot/bot';
import type { LoadedBot } from '../bot/load';
import type { Problem } from '../bot/problem';
import { checkPrompts } from '../prompts/check';
import { checkAddresses } from './checks/addresses';
import { checkSentAnswers } from './checks/answers';
import { checkAsks } from './checks/asks';
import { checkBlocks } from './checks/blocks';
import { checkButtons } from './checks/buttons';
import { checkChannelFiles, checkChannelLimits } from './checks/channels';
import { checkColumns } from './checks/columns';
import { checkFailures } from './checks/failures';
import type { Check, OperatorSetup } from './checks/finding';
import { checkForms } from './checks/forms';
import { checkImported } from './checks/imported';
import { checkNlu } from './checks/language';
import { checkLoops } from './checks/loops';
import { checkMedia } from './checks/media';
import { checkModels } from './checks/models';
import { checkLabels, checkOperatorSetup, checkPromptVariables, checkVariables } from './checks/names';
import { checkUnconnected, checkUnreachable, checkWayOut } from './checks/reach';
import { checkReferences } from './checks/references';
import { checkRoles } from './checks/roles';
import { checkStart } from './checks/start';
import { checkSyntax } from './checks/syntax';
import { checkTables } from './checks/tables';
import { checkTime } from './checks/time';
import { checkLongTables, checkTranslations } from './checks/translations';
import { checkUnfinished } from './checks/unfinished';
import { checkUnquoted } from './checks/unquoted';
import { checkUnrendered } from './checks/unrendered';

const checks: Check[] = [
  checkSyntax,
  checkUnquoted,
  checkReferences,
  checkBlocks,
  checkLoops,
  checkUnreachable,
  checkUnconnected,
  checkWayOut,
  checkStart,
  checkButtons,
  checkUnfinished,
  checkImported,
  checkTime,
  checkForms,
  checkAsks,
  checkFailures,
  checkRoles,
  checkAddresses,
  checkUnrendered,
  checkTables,
  checkColumns,
  checkMedia,
  checkSentAnswers,
  checkVariables,
  checkLabels,
  checkPromptVariables,
  checkOperatorSetup,
  checkChannelLimits,
  checkChannelFiles,
  checkNlu,
  checkTranslations,
  checkLongTables,
  checkPrompts,
  checkModels,
];

/** Faults that do not stop a bot from loading. A draft can be checked too. */
export function checkBot(bot: Bot, setup: OperatorSetup = {}): Problem[] {
  return checks.flatMap((check) => check(bot, setup));
}

/** Everything that `repartee check` reports, by file and line. */
export function allProblems({ draft, problems }: LoadedBot, setup?: OperatorSetup): Problem[] {
  if (problems.some(({ code }) => code === 'newer_format')) return problems;
  return [...problems, ...checkBot(draft, setup)].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}
