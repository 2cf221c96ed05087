import { ReparteeError } from '@repartee/shared/errors';
import { counted } from '@repartee/shared/text/wording';
import { type CommonOptions, inform, print, printError, printJson, warn } from '../../../core/cli/output';
import { settingsOf } from '../index-file';
import { knowledgeOf } from '../knowledge';
import { type FoundPages, findPages, type SiteOptions, type SiteReport, syncSite } from '../sites/sync-site';
import { naming } from './naming';
import { finishIndexing, warnOfProblems, withIndex } from './open';

interface AddSiteOptions extends CommonOptions {
  maxPages?: number;
  skip?: string[];
  dryRun?: boolean;
}

const REPORT_MS = 3000;

export function addSite(bot: string, index: string, url: string, options: AddSiteOptions): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    const site = { url, max_pages: options.maxPages, skip: options.skip };
    if (options.dryRun) {
      const found = await findPages(runtime, index, site, reportingProgress());
      warnOfMissed(found);
      if (options.json) return printJson(found);
      for (const page of found.pages) if (!page.isSkipped) print(`${page.url}  ${page.title ?? ''}`.trim());
      return;
    }
    const report = await syncSite(runtime, index, site, reportingProgress());
    warnOfMissed(report);
    warnOfProblems(await finishIndexing(runtime, index));
    if (options.json) printJson(report);
    else printReport(report);
  });
}

export function refreshSites(bot: string, index: string, { json }: CommonOptions): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    knowledgeOf(runtime).require(index);
    const sites = Object.values(settingsOf(runtime, index).sites);
    if (sites.length === 0) {
      throw new ReparteeError(
        'document_not_found',
        `The index "${index}" has no site. Add one with "repartee knowledge add-site".`,
      );
    }
    const reports: SiteReport[] = [];
    for (const site of sites) {
      try {
        reports.push(await syncSite(runtime, index, site, reportingProgress()));
      } catch (error) {
        printError(naming(site.url, error).message);
        process.exitCode = 1;
      }
    }
    reports.forEach(warnOfMissed);
    warnOfProblems(await finishIndexing(runtime, index));
    if (json) printJson({ sites: reports });
    else reports.forEach(printReport);
  });
}

function reportingProgress(): SiteOptions {
  let reported = Date.now();
  return {
    onProgress({ found, expected }) {
      if (Date.now() - reported < REPORT_MS) return;
      reported = Date.now();
      inform(`${found} of about ${counted(expected, 'page')}`);
    },
  };
}

function warnOfMissed({ missed, beyondLimit }: Omit<FoundPages, 'pages'>): void {
  for (const { url, reason, isFailure } of missed)
    warn(`${url} ${isFailure ? 'could not be read' : 'is left out'}. ${reason}`);
  if (beyondLimit > 0)
    warn(`The limit left out at least ${counted(beyondLimit, 'page')}. Raise it with --max-pages.`);
}

function printReport({ site, added, changed, removed, unchanged }: SiteReport): void {
  for (const url of added) print(`Added ${url}`);
  for (const url of changed) print(`Changed ${url}`);
  for (const { url, reason } of removed) print(`Removed ${url}: ${reason}`);
  print(
    `${site}: ${added.length} added, ${changed.length} changed, ${removed.length} removed, ${unchanged} unchanged`,
  );
}
