import { domainToASCII } from 'node:url';
import type { Settings } from '@repartee/shared/bot/schema/settings';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { html } from 'hono/html';
import { reportFailure } from '../../base/log/failures';
import type { AppEnv } from '../../core/http/router';
import { publishedBot } from '../../services/releases/published';

const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src * data:; media-src * data:; base-uri 'none'; form-action 'none'";

/** The listed sites as a policy spells them. One that could break the header is left out. */
function framers(origins: readonly string[]): string[] {
  return origins
    .map((origin) => origin.replace(/[^/:.]*\P{ASCII}[^/:.]*/gu, domainToASCII))
    .filter((origin) => /^[\w*:/.-]+$/.test(origin));
}

function page(language: string, title: string, head: unknown, body: unknown) {
  return html`<!doctype html>
<html lang="${language.replaceAll('_', '-')}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover, interactive-widget=resizes-content">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="data:,">
${head}
<body>${body}</body>
</html>`;
}

function chat(bot: string, { name, language, widget }: Settings) {
  const title = widget.title || name;
  const head = html`<meta name="theme-color" content="${widget.accent}">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${widget.subtitle ?? widget.greeting}">`;
  const body = html`<noscript>This chat needs JavaScript.</noscript>
<script src="../widget.js" data-bot="${bot}" data-page></script>`;
  return page(language, title, head, body);
}

function notice(title: string, advice: string) {
  return page('en', title, '', html`<main><h1>${title}</h1><p>${advice}</p></main>`);
}

/** The page of a published bot. A bot that has none looks the same as one that does not exist. */
export async function chatPage(c: Context<AppEnv>): Promise<Response> {
  const bot = c.req.param('bot') ?? '';
  const headers = (origins: readonly string[] = []) => ({
    'Content-Security-Policy': `${POLICY}; frame-ancestors ${["'self'", ...framers(origins)].join(' ')}`,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  try {
    const { settings } = (await publishedBot(c.var.workspace, bot)).runtime.requireBot();
    if (settings.widget.page && !settings.web.require_key)
      return c.html(chat(bot, settings), 200, headers(settings.web.origins));
  } catch (error) {
    if (!(error instanceof ReparteeError && error.code === 'bot_not_published')) {
      reportFailure(error);
      return c.html(notice('This chat is unavailable', 'Try again shortly.'), 503, headers());
    }
  }
  const advice = 'Check the link. If the bot is yours, publish it with its chat page switched on.';
  return c.html(notice('There is no chat here', advice), 404, headers());
}
