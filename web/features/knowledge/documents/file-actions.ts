import { succeeded, unwrap } from '../../../browser/response';
import { askToConfirm } from '../../../kit/ui/ask';
import { download } from '../../../kit/ui/download';
import { toastError } from '../../../kit/ui/toast';
import { setFileOption } from '../edit-settings';
import { changeIndexes } from '../index-actions';
import { documentApi, indexParam } from '../queries';

export function cancelOrRetryJobs(index: string, action: 'cancel' | 'retry', file?: string): Promise<void> {
  return changeIndexes(() =>
    unwrap(documentApi.jobs.$post({ param: indexParam(index), json: { action, file } })),
  );
}

export async function fetchOriginal(index: string, name: string): Promise<Blob> {
  return (await succeeded(documentApi.file.$get({ param: indexParam(index), query: { name } }))).blob();
}

/** With a `revision`, it fails if the file has changed since. */
export function putFile(
  param: { bot: string; index: string },
  query: { name: string; revision?: string },
  body: Blob,
  signal?: AbortSignal,
): Promise<{ skipped: string[]; failed: { name: string; message: string }[] }> {
  const headers = { 'content-type': 'application/octet-stream' };
  return unwrap(documentApi.file.$put({ param, query }, { init: { body, signal }, headers }));
}

export function switchFile(index: string, name: string, isOn: boolean): void {
  setFileOption(`Switch ${isOn ? 'on' : 'off'} ${name}`, index, name, 'enabled', isOn ? undefined : false);
}

export function downloadOriginal(index: string, name: string): Promise<void> {
  return fetchOriginal(index, name).then(
    (blob) => download(name.slice(name.lastIndexOf('/') + 1), blob),
    toastError,
  );
}

export function addFromUrl(index: string, url: string, signal?: AbortSignal): Promise<unknown> {
  return unwrap(documentApi.url.$post({ param: indexParam(index), json: { url } }, { init: { signal } }));
}

export async function removeFile(index: string, name: string): Promise<void> {
  const isSure = await askToConfirm({
    title: `Delete ${name}?`,
    description:
      "It is deleted from the bot's folder, and the bot stops answering from it. This cannot be undone.",
    action: 'Delete',
    danger: true,
  });
  if (isSure)
    await changeIndexes(() =>
      unwrap(documentApi.remove.$post({ param: indexParam(index), json: { names: [name] } })),
    );
}
