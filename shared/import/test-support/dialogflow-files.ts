/** A phrase in which `[two|sys.number|count]` is marked with a type and a parameter. */
function phrase(text: string) {
  const data = text.split(/\[(.*?)\]/).map((piece, at) => {
    const [words, type, alias = type] = piece.split('|');
    return at % 2 ? { text: words, meta: `@${type}`, alias } : { text: piece };
  });
  return { data, isTemplate: false };
}

export const parameter = (name: string, type: string, prompt?: string, more = {}) => ({
  name,
  dataType: `@${type}`,
  value: `$${name}`,
  required: prompt !== undefined,
  prompts: prompt ? [{ lang: 'en', value: prompt }] : [],
  ...more,
});

/** The files of an intent, as Dialogflow exports them. */
export function intent(name: string, phrases: string[], speech: unknown, more: Record<string, unknown> = {}) {
  const { out = {}, parameters = [], messages = [], events = [], resetContexts, french, ...rest } = more;
  const affectedContexts = Object.entries(out).map(([context, lifespan]) => ({ name: context, lifespan }));
  const response = {
    resetContexts,
    affectedContexts,
    parameters,
    messages: [{ type: 0, lang: 'en', speech }, ...messages],
  };
  return {
    [`intents/${name}.json`]: {
      name,
      contexts: [],
      priority: 500000,
      responses: [response],
      events: events.map((one) => ({ name: one })),
      ...rest,
    },
    [`intents/${name}_usersays_en.json`]: phrases.map(phrase),
    ...(french && { [`intents/${name}_usersays_fr.json`]: french.map(phrase) }),
  };
}

export const entity = (name: string, entries: string[][], more = {}) => ({
  [`entities/${name}.json`]: { name, ...more },
  [`entities/${name}_entries_en.json`]: entries.map((synonyms) => ({ value: synonyms[0], synonyms })),
});
