import { messageOf } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { type Api, readApi } from '@repartee/shared/import/openapi/document';
import { planTools } from '@repartee/shared/import/openapi/openapi';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { edit, useFiles } from '../../kit/bot/store';
import { toolAddress } from '../../kit/nav/addresses/tools';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { FileDrop } from '../../kit/ui/file-drop';
import { count } from '../../kit/ui/format';
import { Input } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';
import { toast } from '../../kit/ui/toast';
import { Checkbox } from '../../kit/ui/toggles';
import { ReportView } from '../files/import-report';

/** With more operations than this, none is ticked at first. */
const MOST_TICKED = 30;

export function ImportToolsDialog({ onClose }: { onClose(): void }): ReactNode {
  const [api, setApi] = useState<Api>();
  const [fault, setFault] = useState<string>();
  if (api) return <Choices api={api} onClose={onClose} />;

  async function read(file: File): Promise<void> {
    try {
      setApi(readApi(file.name, decodeText(new Uint8Array(await file.arrayBuffer())).text));
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <Dialog
      title="Import tools"
      description="Each operation that you choose becomes a tool. Nothing is called."
      onClose={onClose}
    >
      {fault && (
        <Notice tone="bad" title="This could not be imported">
          {fault}
        </Notice>
      )}
      <FileDrop
        title="Drop an OpenAPI document here, or choose it"
        hint="Version 3, in JSON or YAML"
        onFiles={([file]) => file && void read(file)}
      />
    </Dialog>
  );
}

function Choices({ api, onClose }: { api: Api; onClose(): void }): ReactNode {
  const files = useFiles();
  const [chosen, setChosen] = useState(api.operations.length > MOST_TICKED ? [] : api.operations);
  const [confirmed, setConfirmed] = useState<string[]>([]);
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  const server = useDeferredValue(typed.trim()) || undefined;
  const { plan, fault } = useMemo(() => {
    try {
      return {
        plan: planTools(files, api, {
          operations: chosen,
          server,
          isConfirmed: (url) => confirmed.includes(url),
        }),
      };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }, [files, api, chosen, server, confirmed]);
  const [first] = plan?.tools ?? [];
  const lacksServer = first !== undefined && plan?.report.addresses.length === 0;
  const shown = api.operations.filter(({ title, summary }) =>
    `${title} ${summary}`.toLowerCase().includes(search.toLowerCase()),
  );
  const tick = (some: Api['operations'], isOn: boolean) =>
    setChosen(api.operations.filter((each) => (some.includes(each) ? isOn : chosen.includes(each))));

  function submit(): void {
    if (!plan || !first || !edit('Import tools', () => plan.changes)) return;
    toast(`Imported ${count(plan.tools.length, 'tool')}`);
    onClose();
    goTo(toolAddress(first.name));
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!first}>
        Import {count(plan?.tools.length ?? 0, 'tool')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Import tools from ${api.title}`}
      description="A tool that may change something asks the visitor first."
      size="lg"
      onClose={onClose}
      onSubmit={submit}
      footer={footer}
    >
      <div className="flex items-center justify-between gap-3">
        <Checkbox
          label="All operations shown"
          checked={shown.every((each) => chosen.includes(each))}
          onChange={(isOn) => tick(shown, isOn)}
        />
        <Input
          aria-label="Find an operation"
          placeholder="Find an operation"
          className="w-56"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      <div className="flex max-h-56 shrink-0 flex-col gap-2 overflow-y-auto rounded-lg border p-3">
        {shown.map((operation) => (
          <Checkbox
            key={operation.title}
            label={operation.title}
            hint={operation.summary}
            className="wrap-anywhere"
            checked={chosen.includes(operation)}
            onChange={(isOn) => tick([operation], isOn)}
          />
        ))}
        {shown.length === 0 && <span className="text-muted">No operation has these words.</span>}
      </div>
      <Field
        label="Server"
        hint={
          lacksServer
            ? 'The document names no server, so give yours.'
            : "To use another address than the document's."
        }
        error={fault}
      >
        <Input
          placeholder="https://api.example.com/v1"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
      {plan && chosen.length > 0 && (
        <ReportView
          report={server ? { ...plan.report, addresses: [] } : plan.report}
          confirmed={confirmed}
          onConfirm={setConfirmed}
        />
      )}
    </Dialog>
  );
}
