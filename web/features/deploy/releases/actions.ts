import { unwrap } from '../../../browser/response';
import { botParam } from '../../../kit/bot/store';
import { askToConfirm } from '../../../kit/ui/ask';
import { toast, toastError } from '../../../kit/ui/toast';
import { refreshReleases, routes } from './queries';

/** One step, with no question asked: `undoTo` is offered instead. */
export async function makeLive(release: number, undoTo?: number | null): Promise<void> {
  try {
    await unwrap(routes.rollback.$post({ param: botParam(), json: { release } }));
    toast(
      `Release ${release} is live`,
      undoTo ? { action: { label: 'Undo', run: () => makeLive(undoTo) } } : {},
    );
  } catch (error) {
    toastError(error);
  }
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
