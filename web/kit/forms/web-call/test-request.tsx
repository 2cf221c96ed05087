import { type ValuePath, writePath } from '@repartee/shared/bot/conditions/rules';
import { pathWords } from '@repartee/shared/bot/conditions/words';
import type { Place } from '@repartee/shared/bot/problem';
import { webCallAt } from '@repartee/shared/bot/web-calls';
import { type Json, readJson } from '@repartee/shared/json';
import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../../browser/response';
import { api } from '../../api/client';
import { useRequest } from '../../api/query';
import { botParam, saveNow, useBot } from '../../bot/store';
import { FailureNotice } from '../../nav/failure-notice';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Input } from '../../ui/input';
import { Folded } from '../questions/folded';
import { ResponseTree } from './response-tree';
import { samplesFrom, sampleText, valuesRead } from './samples';

interface TestRequestProps {
  /** Of an `http` action, or the file of an http tool. */
  place: Place;
  /** Where a chat stores the response. */
  storedAt?: ValuePath;
  onSuccess?(response: Json): void;
}

export function TestRequest({ place, storedAt, onSuccess }: TestRequestProps): ReactNode {
  const bot = useBot();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const samples = valuesRead(bot, place).map((value) => {
    const key = writePath(value.path);
    return { key, value, text: typed[key] ?? sampleText(bot, value) };
  });
  const sending = useRequest(async () => {
    await saveNow();
    const json = {
      file: place.file,
      path: [...place.path],
      samples: samplesFrom(samples.map(({ value, text }) => [value, text])),
    };
    const result = await unwrap(api.tools.bots[':bot']['test-request'].$post({ param: botParam(), json }));
    if (result.status < 400) onSuccess?.(result.data);
    return result;
  });
  const { data: result, error } = sending;
  const hasFailed = (result?.status ?? 0) >= 400;
  return (
    <section aria-label="Test request" className="flex min-w-0 flex-col gap-2">
      {samples.length > 0 && (
        <Folded summary="Sample values" isInUse={samples.length <= 3}>
          <div className="grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-2 gap-y-1 text-sm">
            {samples.map(({ key, value, text }) => (
              <div key={key} className="contents">
                <span className="max-w-28 truncate text-muted">{pathWords(value.path)}</span>
                <Input
                  aria-label={`Sample for ${pathWords(value.path)}`}
                  value={text}
                  onChange={({ target }) => setTyped({ ...typed, [key]: target.value })}
                />
              </div>
            ))}
          </div>
        </Folded>
      )}
      <Button
        needs="editor"
        size="sm"
        icon={Send}
        className="self-start"
        title="It is really sent."
        busy={sending.isPending}
        disabled={!webCallAt(bot, place)?.url.trim()}
        onClick={() => sending.mutate()}
      >
        Send a test request
      </Button>
      {error && <FailureNotice error={error} />}
      {result && (
        <div role="status" className="flex min-w-0 flex-col gap-1.5 rounded-lg border bg-canvas p-2 text-sm">
          <div className="flex items-center gap-2 text-muted">
            <Badge tone={hasFailed ? 'bad' : 'good'}>{result.status}</Badge>
            {hasFailed ? 'Refused' : 'Answered'} in {result.ms} ms
          </div>
          <ResponseTree value={result.data} path={hasFailed ? undefined : storedAt} />
          {storedAt && !hasFailed && typeof result.data === 'object' && result.data !== null && (
            <p className="text-muted">These fields are now among the variables of every text and rule.</p>
          )}
          <Folded summary="What was sent" isInUse={hasFailed}>
            <p className="wrap-anywhere font-mono">
              {result.request.method} {result.request.url}
            </p>
            {result.request.body && (
              <ResponseTree value={readJson(result.request.body) ?? result.request.body} />
            )}
          </Folded>
        </div>
      )}
    </section>
  );
}
