import { type Bot, findYamlFile } from '@repartee/shared/bot/bot';
import type { Place } from '@repartee/shared/bot/problem';
import { wordsOf } from '@repartee/shared/dialogue/outcome';
import { adviceFor } from '@repartee/shared/testing/explore/gap-advice';
import {
  findingKinds,
  summaryOf,
  type VisitorReport,
  visitorCount,
} from '@repartee/shared/testing/explore/report';
import { formatPlace } from '../../../core/workspace/runtime/format-problem';

/** What `test --explore --json` prints. A finding's events can be piped into `chat`. */
export function publishedReport(bot: Bot, report: VisitorReport): object {
  const where = (place: Place | undefined) =>
    place && { file: place.file, line: findYamlFile(bot, place.file)?.lineOf(place.path) ?? 1 };
  return {
    visitors: visitorCount(report),
    turns: report.turns,
    locales: report.locales,
    findings: report.findings.map(({ kind, message, advice, place, locale, takes }) => ({
      kind,
      message,
      advice,
      ...where(place),
      locale,
      chat: takes.map(({ event, turn }) => ({ event, reply: wordsOf(turn.replies) })),
    })),
    not_tried: report.gaps.map((gap) => ({
      reason: gap.reason,
      message: gap.message,
      advice: adviceFor(gap),
      ...where(gap.place),
    })),
  };
}

export function describeReport(bot: Bot, report: VisitorReport): string {
  const where = (place: Place | undefined) => (place ? `${formatPlace(bot, place)}: ` : '');
  const findings = report.findings.flatMap(({ kind, message, advice, place }) => [
    `FAULT ${where(place)}${findingKinds[kind]}`,
    `      ${message}`,
    `      ${advice}`,
  ]);
  const gaps = report.gaps.flatMap((gap) => [
    `not tried  ${where(gap.place)}${gap.message}`,
    `      ${adviceFor(gap)}`,
  ]);
  return [...findings, ...gaps, `${summaryOf(report)}.`].join('\n');
}
