import { tableFiles } from '@repartee/shared/bot/tables';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { Combine, Play, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { Field } from '../../kit/ui/field';
import { PageBody, PanelHeader, Section } from '../../kit/ui/layout';
import { Select } from '../../kit/ui/select';
import { Checkbox } from '../../kit/ui/toggles';
import { ImportTableDialog } from '../files/import-table-dialog';
import type { Matcher } from './use-matcher';

const PURPOSE =
  'Find the same person, place or product within one table or between two, despite typos, nicknames and formats.';

export function NewMatch({ matcher }: { matcher: Matcher }): ReactNode {
  const bot = useBot();
  const tables = [...tableFiles(bot).keys()];
  const [chosen, setChosen] = useState({ a: '', b: '' });
  const [importing, setImporting] = useState<'a' | 'b'>();
  const [judge, setJudge] = useState(true);
  const a = tables.includes(chosen.a) ? chosen.a : tables[0];
  const others = tables.filter((name) => name !== a);
  const b = others.includes(chosen.b) ? chosen.b : '';
  const choose = (side: 'a' | 'b', name: string) => setChosen({ a: a ?? '', b, [side]: name });

  const picker = (side: 'a' | 'b', label: string, options: { value: string; label?: string }[]) => (
    <div className="flex items-end gap-2">
      <Field label={label} className="min-w-0 flex-1">
        <Select value={side === 'a' ? a : b} onChange={(name) => choose(side, name)} options={options} />
      </Field>
      <Button
        needs="editor"
        icon={Upload}
        aria-label={`Import the ${label.toLowerCase()}`}
        onClick={() => setImporting(side)}
      >
        Import
      </Button>
    </div>
  );
  return (
    <>
      <PanelHeader title="New match" />
      {a === undefined ? (
        <EmptyState
          icon={Combine}
          title="Match records"
          action={
            <Button needs="editor" variant="primary" icon={Upload} onClick={() => setImporting('a')}>
              Import a table
            </Button>
          }
        >
          {PURPOSE}
        </EmptyState>
      ) : (
        <PageBody>
          <Section title="Choose the tables" description={PURPOSE} className="gap-4">
            {picker(
              'a',
              'First table',
              tables.map((value) => ({ value })),
            )}
            {picker('b', 'Second table', [
              { value: '', label: 'None: look within the first' },
              ...others.map((value) => ({ value })),
            ])}
            {DEFAULT_MODEL in bot.settings.models && (
              <Checkbox label="Send unsure pairs to the bot's model" checked={judge} onChange={setJudge} />
            )}
            <Button
              needs="editor"
              variant="primary"
              icon={Play}
              className="self-start"
              busy={matcher.progress !== undefined}
              onClick={() => matcher.start({ a, b, judge })}
            >
              Find matches
            </Button>
          </Section>
        </PageBody>
      )}
      {importing && (
        <ImportTableDialog
          onClose={() => setImporting(undefined)}
          onImported={(path) => choose(importing, path.replace(/^datasets\/|\.\w+$/g, ''))}
        />
      )}
    </>
  );
}
