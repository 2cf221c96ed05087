export type Language = 'curl' | 'python' | 'javascript';

const WITH_KEY = '-H "Authorization: Bearer $REPARTEE_KEY"';
const AS_JSON = "-H 'Content-Type: application/json'";

const forShell = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A first call to a bot. A key is read from the environment, so that none is ever on the page. */
export function samplesFor(origin: string, bot: string, needsKey: boolean): Record<Language, string> {
  const [base, model] = [`${origin}/api/v1/openai`, bot].map((text) => JSON.stringify(text));
  const keyOr = (fromEnvironment: string) => (needsKey ? fromEnvironment : '"none"');
  return {
    curl: [
      `curl ${forShell(`${origin}/api/v1/chat/${encodeURIComponent(bot)}`)}`,
      ...(needsKey ? [WITH_KEY] : []),
      AS_JSON,
      `-d '{"text": "Hello"}'`,
    ].join(' \\\n  '),
    python: `${needsKey ? 'import os\n' : ''}from openai import OpenAI

client = OpenAI(base_url=${base}, api_key=${keyOr('os.environ["REPARTEE_KEY"]')})
reply = client.chat.completions.create(
    model=${model},
    messages=[{"role": "user", "content": "Hello"}],
)
print(reply.choices[0].message.content)`,
    javascript: `import OpenAI from "openai";

const client = new OpenAI({ baseURL: ${base}, apiKey: ${keyOr('process.env.REPARTEE_KEY')} });
const reply = await client.chat.completions.create({
  model: ${model},
  messages: [{ role: "user", content: "Hello" }],
});
console.log(reply.choices[0].message.content);`,
  };
}

/** Fetches a published prompt, and renders it with a stand-in for each of its variables. */
export function promptSample(origin: string, bot: string, prompt: string, variables: string[]): string {
  const url = `${origin}/api/v1/published/${encodeURIComponent(bot)}/prompts/${encodeURIComponent(prompt)}`;
  const body = JSON.stringify({ variables: Object.fromEntries(variables.map((name) => [name, '...'])) });
  return [
    [`curl ${forShell(url)}`, WITH_KEY],
    [`curl ${forShell(`${url}/render`)}`, WITH_KEY, AS_JSON, `-d ${forShell(body)}`],
  ]
    .map((parts) => parts.join(' \\\n  '))
    .join('\n\n');
}
