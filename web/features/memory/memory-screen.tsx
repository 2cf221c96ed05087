import { settingsFile } from '@repartee/shared/bot/bot';
import { memorySettingsSchema } from '@repartee/shared/bot/schema/memory';
import { Brain, Download, Plus, Tags, Trash2, UserRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import { unwrap } from '../../browser/response';
import { botParam, useBotSlice } from '../../kit/bot/store';
import { FileForm } from '../../kit/forms/file-form';
import { query } from '../../kit/nav/urls';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { FileButton } from '../../kit/ui/file-drop';
import { count, personName } from '../../kit/ui/format';
import { SearchInput } from '../../kit/ui/input';
import {
  ListHeading,
  ListItem,
  ListLayout,
  ListNote,
  PageBody,
  PanelHeader,
  Section,
} from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { toastError } from '../../kit/ui/toast';
import { askToErase, declareStarters, exportPerson, importFiles } from './actions';
import { PersonMemory } from './person-memory';
import { type Overview, routes, useOverview } from './queries';

const SHOWN_PEOPLE = 200;

export function MemoryScreen(): ReactNode {
  const person = useSearchParams()[0].get('person');
  const { data, error } = useOverview();
  const [warnings, setWarnings] = useState<string[]>([]);

  const importButton = (
    <FileButton
      needs="editor"
      size="sm"
      accept=".toml"
      multiple
      title="Import .toml files, exported from here or from tomldiary"
      onFiles={(files) => importFiles(files).then(setWarnings, toastError)}
    >
      Import
    </FileButton>
  );
  const list = (
    <>
      <ListItem href="/" icon={Tags} selected={!person}>
        What to remember
      </ListItem>
      <ListHeading>People</ListHeading>
      {data && <People people={data.people} selected={person} />}
    </>
  );
  const dismiss = (
    <Button size="sm" onClick={() => setWarnings([])}>
      Dismiss
    </Button>
  );
  const notices = (
    <>
      {error && <Notice tone="bad">{error.message}</Notice>}
      {data && <Updates {...data.jobs} />}
      {warnings.length > 0 && (
        <Notice tone="warn" title="Imported, with warnings" action={dismiss}>
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
    </>
  );
  return (
    <ListLayout title="Memory" actions={importButton} list={list}>
      {person ? <PersonPage {...{ person, notices }} /> : <CategoriesPage notices={notices} />}
    </ListLayout>
  );
}

function People({ people, selected }: { people: Overview['people']; selected: string | null }): ReactNode {
  const [search, setSearch] = useState('');
  if (people.length === 0)
    return <ListNote>Nobody yet. People appear here once the bot remembers something about them.</ListNote>;
  const wanted = search.trim().toLowerCase();
  const found = people.filter(({ person }) =>
    `${personName(person)} ${person}`.toLowerCase().includes(wanted),
  );
  return (
    <>
      <SearchInput
        aria-label="Find a person"
        className="mb-1"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {found.slice(0, SHOWN_PEOPLE).map(({ person, items }) => (
        <ListItem
          key={person}
          href={`/${query({ person })}`}
          icon={UserRound}
          selected={person === selected}
          trailing={items}
        >
          {personName(person)}
        </ListItem>
      ))}
      {found.length > SHOWN_PEOPLE && (
        <ListNote>Search to find the other {found.length - SHOWN_PEOPLE}.</ListNote>
      )}
    </>
  );
}

function Updates({ waiting, failed, error }: Overview['jobs']): ReactNode {
  if (failed === 0)
    return (
      waiting > 0 && (
        <Notice>
          The model is still reading {count(waiting, 'turn')} for things to remember.{' '}
          {error && `It will try again after: ${error}`}
        </Notice>
      )
    );
  const retry = (
    <Button
      needs="editor"
      size="sm"
      onClick={() => unwrap(routes.retry.$post({ param: botParam() })).catch(toastError)}
    >
      Try again
    </Button>
  );
  return (
    <Notice tone="warn" title={`The model could not learn from ${count(failed, 'turn')}`} action={retry}>
      {error}
    </Notice>
  );
}

function PersonPage({ person, notices }: { person: string; notices: ReactNode }): ReactNode {
  const actions = (
    <>
      <Button size="sm" icon={Download} onClick={() => exportPerson(person).catch(toastError)}>
        Export
      </Button>
      <Button
        needs="editor"
        size="sm"
        variant="danger"
        icon={Trash2}
        onClick={() => askToErase(person).catch(toastError)}
      >
        Erase
      </Button>
    </>
  );
  return (
    <>
      <PanelHeader title={personName(person)} actions={actions} />
      <PageBody className="gap-3">
        {notices}
        <PersonMemory key={person} person={person} />
      </PageBody>
    </>
  );
}

function CategoriesPage({ notices }: { notices: ReactNode }): ReactNode {
  const file = useBotSlice(settingsFile);
  const first = useBotSlice((bot) => Object.keys(bot.settings.memory.categories)[0]);
  const start = (
    <Button needs="editor" variant="primary" icon={Plus} onClick={declareStarters}>
      Start with three categories
    </Button>
  );
  return (
    <>
      <PanelHeader title="What to remember" />
      <PageBody>
        {notices}
        {first ? (
          <>
            <p className="text-muted">
              The bot keeps short notes on each person, sorted into these categories. To take a note, give a
              block the Remember action, or let a model do it.
            </p>
            <FileForm file={file} path={['memory']} schema={memorySettingsSchema} />
            <Section title="Using the notes" description="Write these in any reply or prompt.">
              <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1.5">
                <dt>
                  <code>{`{{ memory.${first} }}`}</code>
                </dt>
                <dd className="text-muted">the notes in one category</dd>
                <dt>
                  <code>{'{{ recall() }}'}</code>
                </dt>
                <dd className="text-muted">the notes that best fit what the person just said</dd>
              </dl>
            </Section>
          </>
        ) : (
          <EmptyState icon={Brain} title="Remember people" action={start}>
            Name the kinds of thing to keep about each person, such as likes, allergies and routines. The bot
            then knows them in later chats.
          </EmptyState>
        )}
      </PageBody>
    </>
  );
}
