import { describeLostPrompts, describePruning, KEPT_RELEASES } from '@repartee/shared/releases/release';
import { unwrap } from '../../../browser/response';
import { botParam } from '../../../kit/bot/store';
import { askToConfirm } from '../../../kit/ui/ask';
import { toast, toastError } from '../../../kit/ui/toast';
import { refreshReleases, routes } from './queries';

/** Only a release that was pruned takes longer than this to go live. */
const SLOW_MS = 3000;

async function isSafeOrAccepted(release: number): Promise<boolean> {
  const { lost_prompts: lost } = await unwrap(
    routes.rollback.$get({ param: botParam(), query: { release } }),
  );
  return (
    lost.length === 0 ||
    askToConfirm({
      title: `Make release ${release} live?`,
      description: describeLostPrompts(lost, release),
      action: 'Make it live',
      danger: true,
    })
  );
}

/** It asks first only if applications would lose a prompt. Afterwards, `undoTo` is offered. */
export async function makeLive(release: number, undoTo?: number | null): Promise<void> {
  if (!(await isSafeOrAccepted(release).catch(toastError))) return;
  const slow = setTimeout(
    () => toast(`Building release ${release} again. It goes live when that is done.`),
    SLOW_MS,
  );
  try {
    await unwrap(routes.rollback.$post({ param: botParam(), json: { release } }));
    toast(
      `Release ${release} is live`,
      undoTo ? { action: { label: 'Undo', run: () => makeLive(undoTo) } } : {},
    );
  } catch (error) {
    toastError(error);
  }
  clearTimeout(slow);
  await refreshReleases();
}

export async function takeOffline(): Promise<void> {
  const isSure = await askToConfirm({
    title: 'Take this bot offline?',
    description:
      'The widget, the chat page, the API and every channel stop answering. Releases and conversations are kept.',
    action: 'Take offline',
    danger: true,
  });
  if (!isSure) return;
  await unwrap(routes.unpublish.$post({ param: botParam() })).then(
    () => toast('The bot is offline'),
    toastError,
  );
  await refreshReleases();
}

export async function pruneReleases(): Promise<void> {
  const isSure = await askToConfirm({
    title: 'Prune old releases?',
    description: `This removes their trained models and built indexes, apart from those of the newest ${KEPT_RELEASES}, the live one and the one before it. Their files stay, so you can still roll back to any. That builds it again, and calls its embedding model if it has one.`,
    action: 'Prune',
  });
  if (!isSure) return;
  await unwrap(routes.prune.$post({ param: botParam(), json: {} })).then(
    (pruned) => toast(describePruning(pruned)),
    toastError,
  );
}
