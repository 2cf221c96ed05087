import { z } from 'zod';
import { field } from './fields';
import { fixerFields, httpFields, modelField, scriptFields, typeField } from './model-fields';

const parameters = typeField('Arguments', 'What the model must give, read as args.name.').optional();

function tool<Kind extends string, Fields extends z.ZodRawShape>(kind: Kind, fields: Fields) {
  return z.strictObject({
    kind: z.literal(kind),
    description: field
      .text('Description', {
        multiline: true,
        help: 'The model chooses tools by this, so say when to use it.',
      })
      .default(''),
    ...fields,
    confirm: field
      .template('Ask the visitor first', {
        placeholder: 'Shall I go ahead?',
        help: 'With a question here, the tool runs only after a yes.',
      })
      .optional(),
  });
}

export const toolKinds = {
  knowledge: {
    label: 'Knowledge index',
    description: 'Searches one index, and the answer cites what it finds.',
    schema: tool('knowledge', { index: field.reference('Index', 'index') }),
  },
  http: {
    label: 'HTTP call',
    description: 'Calls a web service with the arguments that the model gives.',
    schema: tool('http', { parameters, ...httpFields }),
  },
  script: {
    label: 'Script',
    description: 'Runs your JavaScript in the sandbox.',
    schema: tool('script', { parameters, ...scriptFields }),
  },
  web_search: {
    label: 'Web search',
    description: 'Searches the web through Tavily, and the answer cites what it finds.',
    schema: tool('web_search', {
      max_results: field.labelled('Most results', z.int().min(1).max(20)).default(5),
      domains: field.labelled('Only these sites', z.array(z.string())).optional(),
    }),
  },
  mcp: {
    label: 'MCP server',
    description: 'Offers the tools of a server from Settings.',
    schema: tool('mcp', {
      server: field.text('Server', { widget: 'mcp_server', help: 'Its name in Settings.' }),
      tools: field.labelled('Only these tools', z.array(z.string())).optional(),
    }),
  },
  code_fixer: {
    label: 'Code fixer',
    description: 'Has a model write JavaScript for a task, and mend it until it runs.',
    schema: tool('code_fixer', { ...fixerFields, model: modelField }),
  },
};

export type ToolKindName = keyof typeof toolKinds;

const { knowledge, http, script, web_search, mcp, code_fixer } = toolKinds;

/** tools/<name>.yaml */
export const toolSchema = z.discriminatedUnion(
  'kind',
  [knowledge.schema, http.schema, script.schema, web_search.schema, mcp.schema, code_fixer.schema],
  `Use one of ${Object.keys(toolKinds).join(', ')}.`,
);

export type ToolFile = z.output<typeof toolSchema>;
