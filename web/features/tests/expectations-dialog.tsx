import { editBotFile } from '@repartee/shared/authoring/edit/file';
import type { NamedFile } from '@repartee/shared/bot/bot';
import type { Assertion } from '@repartee/shared/bot/schema/assertions';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import {
  type FacetName,
  facetNames,
  facetsSchema,
  type TestData,
} from '@repartee/shared/bot/schema/test-file';
import { childShape } from '@repartee/shared/bot/walk';
import type { TurnOutcome } from '@repartee/shared/dialogue/outcome';
import { assertionsIn } from '@repartee/shared/testing/expect';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { editFile } from '../../kit/bot/store';
import { memberOf } from '../../kit/forms/binding';
import { Control } from '../../kit/forms/form-context';
import { SchemaForm } from '../../kit/forms/schema-form';
import { Button, IconButton } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { CheckList, faultOf, spell } from '../prompts/compare/check-list';

type Wanted = Partial<Record<FacetName, unknown>>;

/** What a form is asking has its own picker, on the turn. */
const IN_THIS_FORM = facetNames.filter((name) => name !== 'asking');

/** What a field means once it has been emptied. It is still an expectation: of silence, say, or of no intent. */
const EMPTY: Wanted = {
  replies: [],
  buttons: [],
  cites: [],
  tools: [],
  vars: {},
  entities: {},
  handoff: false,
  by_model: false,
};

const shapeFor = (name: FacetName) => childShape(shapeOf(facetsSchema), name);

/** Checks with no options are written in the short way, as `contains: [a, b]`. */
function spelled(checks: Assertion[]): Record<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const check of checks.map(spell)) {
    const entries = Object.entries(check);
    const [key, value] = entries.length === 1 && entries[0] ? entries[0] : ['checks', check];
    lists.set(key, [...(lists.get(key) ?? []), value]);
  }
  return Object.fromEntries(
    [...lists].map(([key, list]) => [key, list.length === 1 && key !== 'checks' ? list[0] : list]),
  );
}

interface ExpectationsDialogProps {
  source: NamedFile<TestData>;
  index: number;
  /** What the turn does now, from which a new expectation starts. */
  outcome: TurnOutcome;
  message: string;
  onClose(): void;
}

export function ExpectationsDialog({
  source: { file, data },
  index,
  outcome,
  message,
  onClose,
}: ExpectationsDialogProps): ReactNode {
  const expect = data?.steps[index]?.expect ?? {};
  const [wanted, setWanted] = useState<Wanted>(() =>
    Object.fromEntries(
      facetNames.filter((name) => expect[name] !== undefined).map((name) => [name, expect[name]]),
    ),
  );
  const [checks, setChecks] = useState(() => assertionsIn(expect).map(([, assertion]) => assertion));
  const issues = facetsSchema.safeParse(wanted).error?.issues ?? [];
  const problems = issues.map(({ path }) => ({
    severity: 'error' as const,
    path: [String(path[0])],
    message: 'Fill this in, or remove it.',
  }));
  const isValid = issues.length === 0 && !checks.some(faultOf);
  const absent = IN_THIS_FORM.filter((name) => !(name in wanted));

  function save(): void {
    const path = ['steps', index, 'expect'];
    const value = { ...wanted, ...spelled(checks) };
    const change =
      Object.keys(value).length > 0
        ? ({ op: 'set', path, value } as const)
        : ({ op: 'delete', path } as const);
    if (isValid && editFile('Edit a test', file, (text) => editBotFile(file, text, [change]))) onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!isValid} onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title={`What turn ${index + 1} should do`}
      description={message}
      {...{ footer, onClose }}
    >
      <SchemaForm
        schema={facetsSchema}
        value={wanted}
        problems={problems}
        onChange={(value) => setWanted(value as Wanted)}
      >
        {(field) =>
          IN_THIS_FORM.map((name) => {
            const shape = shapeFor(name);
            if (!shape || !(name in wanted)) return null;
            const member = memberOf(field, name, shape);
            const set = (value: unknown): void =>
              setWanted({ ...wanted, [name]: value ?? EMPTY[name] ?? null });
            return (
              <div key={name} className="flex items-start gap-2">
                <div className="min-w-0 flex-1">
                  <Control field={{ ...member, value: member.value ?? undefined, set }} />
                </div>
                <IconButton
                  icon={Trash2}
                  label={`Do not check ${member.label.toLowerCase()}`}
                  onClick={() => member.set(undefined)}
                />
              </div>
            );
          })
        }
      </SchemaForm>
      {absent.length > 0 && (
        <Menu
          trigger={
            <Button variant="dashed" icon={Plus}>
              Expect something else that it does
            </Button>
          }
        >
          {absent.map((name) => (
            <MenuItem
              key={name}
              onSelect={() =>
                setWanted({
                  ...wanted,
                  [name]: name === 'tools' ? outcome.tools.map((call) => call.name) : outcome[name],
                })
              }
            >
              {shapeFor(name)?.label}
            </MenuItem>
          ))}
        </Menu>
      )}
      <h3 className="font-semibold">Checks on its words</h3>
      <CheckList checks={checks} onChange={setChecks} />
    </Dialog>
  );
}
