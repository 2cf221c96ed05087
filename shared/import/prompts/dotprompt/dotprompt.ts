import { parseData } from '../../source';
import { type Fields, fieldsOf, itemsOf, textOf } from '../../untyped';
import { loseKeys, loseTools, parameterHeader, schemaIn, variablesHeader } from '../header';
import { defaultLines } from '../jinja';
import type { PromptFormat } from '../prompt-format';
import { withSections } from '../roles';
import { fromHandlebars } from './handlebars';
import { fromPicoschema } from './picoschema';

/** Comments, such as a licence, may stand before the front matter. */
const FRONT_MATTER = /^(?:[ \t]*(?:#.*)?\n)*---[ \t]*\n([\s\S]*?\n)??---[ \t]*(?:\n|$)/;
const TEXT_AFTER_HISTORY = /\{\{~? *history *~?\}\}(\s|\{\{![^}]*\}\})*(?!\{\{[~#]* *role|\{\{!)\S/;

/** Dotprompt's own samples write choices as `"a" | "b"`, which is not YAML. */
const withQuotedChoices = (header: string): string =>
  header.replace(/(?<=: )"[^"'\n]*"( *\| *"[^"'\n]*")+ *$/gm, "'$&'");

export const dotprompt: PromptFormat = {
  title: 'Dotprompt',
  read(source) {
    const { text, lose } = source;
    const [top = '', written = ''] = FRONT_MATTER.exec(text) ?? [];
    const data = fieldsOf(parseData('Its front matter', withQuotedChoices(written), 'yaml'));
    const { name, description, version, model, config, input, output, tools, toolDefs, ...unknown } = data;
    loseKeys(unknown, lose);
    loseTools([...itemsOf(tools), ...itemsOf(toolDefs)], lose);

    const { schema: takes, default: given } = fieldsOf(input);
    const { schema: gives, format } = fieldsOf(output);
    const schema = takes ? fromPicoschema(takes, lose) : undefined;
    const outputSchema = gives ? fromPicoschema(gives, lose) : schemaIn(format, lose);
    const defaults = fieldsOf(given);
    const declared = Object.entries(fieldsOf(schema?.properties)).map(([key, about]): [string, Fields] => [
      key,
      { description: fieldsOf(about).description, example: defaults[key] },
    ]);
    const header = {
      title: name,
      description,
      version,
      model: textOf(model).replace(/^[\w-]+\//, '') || undefined,
      ...parameterHeader(config, lose),
      ...(Object.keys(outputSchema ?? {}).length > 0 && { output_schema: outputSchema }),
      variables: variablesHeader(declared),
    };
    const template = top ? text.slice(top.length).trim() : text;
    if (TEXT_AFTER_HISTORY.test(template))
      lose(
        "The text after {{history}} is the assistant's, as in Dotprompt. Change its tags if that was not meant.",
      );
    const body = defaultLines(defaults) + withSections(fromHandlebars(template, source, schema), 'user');
    return { prompts: [{ name: source.name, header, body }] };
  },
};
