import type { ToolFile } from '@repartee/shared/bot/schema/tool';
import type { Json, JsonObject } from '@repartee/shared/json';
import { parseLooseJson } from '@repartee/shared/models/loose-json';
import { isRequired, propertiesOf } from '@repartee/shared/models/outline';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { nameParam } from '../../kit/api/settings';
import { botParam, getBotId, saveNow } from '../../kit/bot/store';
import { FailureNotice } from '../../kit/nav/failure-notice';
import { Button } from '../../kit/ui/button';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Section } from '../../kit/ui/layout';
import { Select } from '../../kit/ui/select';
import { ModelView } from '../models/model-view';
import { ToolUseView } from '../models/tool-use-view';
import { sampleOf } from './sample';

const route = api.tools.bots[':bot'].tools[':name'];

const isNested = ({ type }: JsonObject) => type === 'array' || type === 'object';

/** The server reads "7" and "true" by the type, as it does for a model; only lists and groups are parsed here. */
function argumentsFrom(parameters: JsonObject, typed: Record<string, string>): JsonObject {
  const entries = propertiesOf(parameters).flatMap(([name, schema]): [string, Json][] => {
    const text = typed[name];
    return text ? [[name, isNested(schema) ? (parseLooseJson(text) ?? text) : text]] : [];
  });
  return Object.fromEntries(entries);
}

export function TryTool({ name, tool }: { name: string; tool: ToolFile }): ReactNode {
  const param = { ...botParam(), ...nameParam(name) };
  const [chosen, setChosen] = useState<string>();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const offer = useQuery({
    queryKey: [
      'tool',
      getBotId(),
      name,
      tool.kind,
      'parameters' in tool && tool.parameters,
      tool.kind === 'mcp' && [tool.server, tool.tools],
    ],
    queryFn: () => saveNow().then(() => unwrap(route.$get({ param }))),
    placeholderData: keepPreviousData,
  });
  const specs = offer.data?.tools ?? [];
  const spec = specs.find((each) => each.name === chosen) ?? specs[0];
  const trying = useRequest(async () => {
    await saveNow();
    return unwrap(
      route.try.$post({
        param,
        json: { tool: spec?.name, arguments: argumentsFrom(spec?.parameters ?? {}, typed) },
      }),
    );
  });
  const { data: use } = trying;
  const error =
    offer.error ??
    trying.error ??
    (use?.outcome === 'failed' && use.code ? { code: use.code, message: use.message ?? '' } : undefined);

  return (
    <Section
      title="Try it"
      description={`Runs for real, as an agent would call it${tool.confirm ? ', but with no question asked' : ''}.`}
    >
      <form
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          trying.mutate();
        }}
      >
        {tool.kind === 'mcp' && spec && (
          <Field label="Tool" hint={spec.description}>
            <Select value={spec.name} options={specs.map((each) => each.name)} onChange={setChosen} />
          </Field>
        )}
        {spec &&
          propertiesOf(spec.parameters).map(([key, schema]) => (
            <Field
              key={key}
              label={<span className="font-mono">{key}</span>}
              aside={
                !isRequired(spec.parameters, key) && <span className="text-muted text-sm">optional</span>
              }
              hint={typeof schema.description === 'string' ? schema.description : undefined}
            >
              <Argument
                schema={schema}
                text={typed[key] ?? ''}
                onChange={(text) => setTyped({ ...typed, [key]: text })}
              />
            </Field>
          ))}
        <Button
          needs="editor"
          type="submit"
          variant="primary"
          icon={Play}
          className="self-start"
          busy={trying.isPending}
          disabled={!spec}
        >
          Run
        </Button>
      </form>
      {error && <FailureNotice error={error} />}
      {use && !error && (
        <ToolUseView use={use}>{use.attempts && <ModelView data={{ attempts: use.attempts }} />}</ToolUseView>
      )}
    </Section>
  );
}

function Argument({
  schema,
  text,
  onChange,
}: {
  schema: JsonObject;
  text: string;
  onChange(text: string): void;
}): ReactNode {
  const choices = Array.isArray(schema.enum)
    ? schema.enum.map(String)
    : schema.type === 'boolean'
      ? ['true', 'false']
      : undefined;
  if (choices)
    return (
      <Select
        value={text || undefined}
        options={choices.filter(Boolean)}
        placeholder="Choose…"
        onChange={onChange}
      />
    );
  const placeholder = isNested(schema) ? JSON.stringify(sampleOf(schema)) : undefined;
  return <Input value={text} placeholder={placeholder} onChange={({ target }) => onChange(target.value)} />;
}
