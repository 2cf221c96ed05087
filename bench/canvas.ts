import { execFileSync } from 'node:child_process';
import { chromium, type Page } from '@playwright/test';
import { Folder } from '../e2e/harness/folder';
import { openFlow } from '../e2e/harness/script-meter';
import { StudioServer } from '../e2e/harness/studio-server';
import { findChromium } from '../scripts/steps/chromium.js';
import { atMost } from './support/targets';
import { median, percentile, rounded } from './support/timing';

const SIZES = [20, 500];
const BLOCKS = 10;
const ROUNDS = 3;
const MOVES = 60;
const TYPED = 'the quick brown fox';

/** A tree of contexts, three to a parent. Each also leads back to its parent, and has a button to the next. */
function botOf(size: number): Record<string, string> {
  const nameOf = (index: number) => (index === 0 ? 'main' : `c${index}`);
  const contexts = Array.from({ length: size }, (_, index) => {
    const targets = [1, 2, 3].map((child) => index * 3 + child).filter((child) => child < size);
    const links = [
      ...[...targets, ...(index > 0 ? [Math.floor((index - 1) / 3)] : [])].map(
        (to) => `change_to: ${nameOf(to)}`,
      ),
      `buttons: { options: [{ title: Next, payload: ${nameOf((index + 1) % size)}/go }] }`,
    ];
    const blocks = Array.from(
      { length: BLOCKS },
      (_, block) =>
        `  - when: { keyword: k${block} }\n    do:\n      - say: Reply ${block}\n      - ${links[block] ?? 'halt'}\n`,
    );
    return [`contexts/${nameOf(index)}.yaml`, `blocks:\n${blocks.join('')}`];
  });
  return Object.fromEntries(contexts);
}

/** The processor time of the page's main thread, which other load on the machine does not add to. */
async function cpuClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
}

// These run in the page, whose types a benchmark does not have.
const WATCH = `{
  const seen = (window.seen = { frames: [], cards: new Set(), last: performance.now() });
  const tick = (now) => { seen.frames.push(now - seen.last); seen.last = now; seen.request = requestAnimationFrame(tick); };
  requestAnimationFrame((now) => { seen.last = now; seen.request = requestAnimationFrame(tick); });
  seen.observer = new MutationObserver((changes) => {
    for (const { target } of changes) seen.cards.add((target.closest ? target : target.parentElement)?.closest('.react-flow__node')?.dataset.id);
  });
  seen.observer.observe(document.querySelector('.react-flow__nodes'), { subtree: true, attributes: true, childList: true, characterData: true });
}`;
const REPORT = `(cancelAnimationFrame(seen.request), seen.observer.disconnect(), { frames: seen.frames, cards: [...seen.cards].filter(Boolean).length })`;

interface Subject {
  page: Page;
  cpu(): Promise<number>;
  opening: number;
  frames: number[];
  perMove: number[];
  perKey: number[];
  redrawn: number;
}

async function drag(subject: Subject): Promise<void> {
  const { page, cpu } = subject;
  const header = page.getByRole('article', { name: 'Context main' }).locator('[data-header]');
  await header.hover();
  const { x, y, width, height } = (await header.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const moveTo = (turn: number) =>
    page.mouse.move(x + width / 2 + 40 * Math.sin(turn), y + height / 2 + 40 - 40 * Math.cos(turn));
  await page.mouse.down();
  await moveTo(0.2);
  await page.evaluate(WATCH);
  const start = await cpu();
  for (let move = 1; move <= MOVES; move++) await moveTo((2 * Math.PI * move) / MOVES);
  subject.perMove.push(((await cpu()) - start) / MOVES);
  const { frames, cards } = await page.evaluate<{ frames: number[]; cards: number }>(REPORT);
  await page.mouse.up();
  subject.frames.push(...frames);
  subject.redrawn = Math.max(subject.redrawn, cards);
}

async function type({ page, cpu, perKey }: Subject): Promise<void> {
  await page.getByRole('textbox', { name: 'Text' }).first().click();
  const start = await cpu();
  await page.keyboard.type(TYPED, { delay: 30 });
  perKey.push(((await cpu()) - start) / TYPED.length);
}

execFileSync(process.execPath, ['scripts/build.js']);
const folder = new Folder();
for (const size of SIZES) await folder.addBot(`bot${size}`, { files: botOf(size) });
const studio = new StudioServer(folder.dir, {});
await studio.start();
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });

const subjects = new Map<number, Subject>();
try {
  for (const size of SIZES) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
    page.setDefaultTimeout(120_000);
    const cpu = await cpuClock(page);
    await openFlow(page, `${studio.url}/bots/bot${size}/flow?file=contexts/main.yaml&path=blocks/0`);
    await page.getByRole('group', { name: 'Message' }).waitFor();
    subjects.set(size, { page, cpu, opening: await cpu(), frames: [], perMove: [], perKey: [], redrawn: 0 });
  }
  // The sizes take turns, so that other load on the machine falls on both alike.
  for (const step of [drag, type]) {
    for (let round = 0; round < ROUNDS; round++) {
      for (const subject of subjects.values()) {
        await step(subject);
        await subject.page.waitForTimeout(1500);
      }
    }
  }
} finally {
  await browser.close();
  await studio.stop();
  folder.remove();
}

console.table(
  [...subjects].map(([contexts, { opening, frames, perMove, perKey, redrawn }]) => ({
    contexts,
    'cards redrawn': redrawn,
    'p95 frame ms': rounded(percentile(frames, 0.95)),
    'CPU ms a move': rounded(median(perMove)),
    'CPU ms a keystroke': rounded(median(perKey)),
    'CPU ms to open': Math.round(opening),
  })),
);
const [small = Number.NaN, large = Number.NaN] = [...subjects.values()].map(({ frames }) =>
  percentile(frames, 0.95),
);
atMost(2, '95th-percentile frame with 500 contexts, times that with 20', large / small);
atMost(1, 'cards redrawn in a drag', Math.max(...[...subjects.values()].map(({ redrawn }) => redrawn)));
