import type { HttpDetail, ScriptDetail } from '@repartee/shared/models/details';
import { responseData } from '@repartee/shared/tools/http-call';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';
import { Disclosure } from '../../kit/ui/layout';
import { formatMs } from '../../kit/ui/model-figures';
import { Labelled, TextBlock } from '../../kit/ui/text-block';
import { ValueView } from '../../kit/ui/value-view';

export function HttpView({ data: { request, response, ms } }: { data: HttpDetail }): ReactNode {
  const { method, url, headers, secret, body } = request;
  const lines = [
    `${method} ${url}`,
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    ...(secret ? [`${secret.header}: ${secret.prefix}[secret ${secret.name}]`] : []),
    ...(body === undefined ? [] : ['', body]),
  ];
  const outcome = response && (
    <>
      Response <Badge tone={response.status < 400 ? 'good' : 'bad'}>{response.status}</Badge>
      <span className="font-normal">{formatMs(ms ?? 0)}</span>
    </>
  );
  return (
    <>
      <Disclosure summary="Request">
        <TextBlock className="text-xs">{lines.join('\n')}</TextBlock>
      </Disclosure>
      {response && (
        <Disclosure summary={outcome}>
          <ValueView value={responseData(response)} />
        </Disclosure>
      )}
    </>
  );
}

export function ScriptView({ data: { logs, value } }: { data: ScriptDetail }): ReactNode {
  return (
    <div className="flex flex-col gap-1.5">
      {value != null && (
        <Labelled label="Returned">
          <ValueView value={value} />
        </Labelled>
      )}
      {logs.length > 0 && (
        <Labelled label="Printed">
          <TextBlock className="text-xs">{logs.join('\n')}</TextBlock>
        </Labelled>
      )}
    </div>
  );
}
