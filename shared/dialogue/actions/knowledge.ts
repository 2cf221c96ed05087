import type { knowledgeActions } from '../../bot/actions/knowledge';
import type { OptionsOf } from '../../bot/actions/table';
import { asList } from '../../bot/schema/fields';
import { indexIn } from '../../bot/translation/lookup';
import { ReparteeError } from '../../errors';
import type { JsonObject } from '../../json';
import { detailOf } from '../../retrieval/detail';
import { formatNamedBy } from '../../retrieval/document-files';
import { available } from '../../retrieval/ports';
import type { Answer, AnswerStatus } from '../../retrieval/result';
import type { Indexes } from '../../retrieval/search';
import { answerHtml } from '../../text/answer-html';
import type { Frame, Runners } from '../frame';
import { latest } from '../history';
import { redirect } from '../redirect';
import {
  isNoneChosen,
  isSuggestionChosen,
  rememberSuggestions,
  sendSuggestions,
  suggestionWord,
} from '../suggested';
import { visitorOf } from '../visitor';
import { waitForPerson } from './handoff';
import { streaming } from './models/deliver-answer';

type Options = OptionsOf<'answer_from'>;
type Branch = Extract<keyof Options, `on_${string}`>;

const branches: Record<AnswerStatus, Branch> = {
  found_in_context: 'on_found',
  not_found_in_context: 'on_not_found',
  small_talk: 'on_small_talk',
  out_of_scope: 'on_out_of_scope',
  human_escalation: 'on_human_escalation',
  injection_attempt: 'on_injection_attempt',
};

export const knowledgeRunners: Runners<keyof typeof knowledgeActions> = {
  async answer_from(options, frame) {
    if (isNoneChosen(frame)) return afterNone(options, frame);
    const indexes = await openIndexes(options, frame);
    const result = await findAnswer(options, frame, indexes);
    const { language } = frame.run;
    const ownText = indexes[0].settings.answer.not_found;
    const { status, answer: text, citations, cut, suggestions } = result;
    frame.note(status, { type: 'knowledge', data: detailOf(result) });
    const answer = readableAnswer(result);
    if (options.into) frame.setVariable(options.into, answer);

    const branch = branchFor(result, options);
    const actions = options[branch] ?? [];
    const isReplaced = branch !== 'on_found' && actions.length > 0;
    const speaks = options.say && result.display && !isReplaced;
    const suggests = suggestions.length > 0;
    if (speaks && text.trim() && (!suggests || ownText !== undefined)) {
      frame.send({
        type: 'text',
        text: text === ownText ? language.translate(text) : await reworded(frame, result),
        ...(result.method === 'model' && text !== ownText && { html: answerHtml(text, citations) }),
        status,
        ...(citations.length > 0 && { citations }),
        ...(isFromOwnTable(result) && { hides_sources: true }),
        ...(cut && { cut }),
      });
      // What has streamed is made final, before a later action streams more.
      if (result.attempts.length > 0 && frame.sendsEarly) frame.flush();
    }
    if (suggests) rememberSuggestions(frame, suggestions);
    if (suggests && speaks) {
      const { repliesIn } = await import('../../retrieval/answer/not-found');
      sendSuggestions(
        frame,
        suggestions,
        language.builtIn((locale) => repliesIn(locale).didYouMean),
      );
    }
    // Whoever tries to steer the model does not get to steer the flow.
    const intent = status === 'injection_attempt' ? undefined : result.redirect;
    if (intent && (await redirect(frame, intent))) return;
    if (status === 'human_escalation' && !isReplaced) waitForPerson(frame.run, 'Asked for a person');
    await frame.withLocals({ answer }).runActions(actions, branch);
  },
};

async function afterNone({ on_nothing_near: actions = [] }: Options, frame: Frame): Promise<void> {
  const text = suggestionWord(frame, 'rephrase');
  frame.note('none of the suggestions');
  if (actions.length === 0) frame.send({ type: 'text', text });
  const answer = {
    status: 'not_found_in_context',
    text,
    confidence: 0,
    topic: null,
    sources: [],
    suggestions: [],
  };
  await frame.withLocals({ answer }).runActions(actions, 'on_nothing_near');
}

/** The answer, or the author's translation of it if it is one of the built-in ones. */
async function reworded({ run: { language, locale } }: Frame, { answer }: Answer): Promise<string> {
  if (!language.isTranslated) return answer;
  const { builtInAnswers } = await import('../../retrieval/answer/not-found');
  const textIn = builtInAnswers.find((candidate) => candidate(locale) === answer);
  return textIn ? language.builtIn(textIn) : answer;
}

function branchFor({ status, confidence, method, suggestions }: Answer, options: Options): Branch {
  const isFar = status === 'not_found_in_context' && suggestions.length === 0;
  if (isFar && options.on_nothing_near?.length) return 'on_nothing_near';
  const isDoubtful = status === 'found_in_context' && confidence < options.min_confidence;
  if (isDoubtful && options.on_low_confidence?.length) return 'on_low_confidence';
  // With no model a greeting has always gone to on_not_found, where an author may be counting on it.
  const isUnclaimed = status === 'small_talk' && method === 'extractive' && !options.on_small_talk?.length;
  return isUnclaimed ? 'on_not_found' : branches[status];
}

/** The stemmers are large, and most turns never search. It is kept, since each `import` resolves its path again. */
let answering: Promise<typeof import('../../retrieval/ask')> | undefined;

async function findAnswer(options: Options, frame: Frame, indexes: Indexes): Promise<Answer> {
  const { bot, ports, state, locale, message } = frame.run;
  answering ??= import('../../retrieval/ask');
  const { ask, usesModel } = await answering;
  const template = isSuggestionChosen(frame.run) ? undefined : options.question;
  const isTranslated = asList(options.index).some((name) => indexIn(bot, name, locale) !== name);
  const question =
    template === undefined
      ? (isTranslated && message.shownTitle) || message.text || ''
      : frame.text(template);
  const tags = asList(options.tags ?? []).map((tag) => frame.text(tag));
  const filter = { tags, match: options.match };
  const asking = { ports, bot, locale, filter, history: state.history, skipsSupport: true };
  if (!usesModel(indexes[0].settings, ports)) return ask(indexes, question, asking);

  const prompting = {
    ...asking,
    history: latest(state.history, bot.settings.history_messages),
    variables: { ...frame.run.state.vars, ...frame.scope },
    visitor: visitorOf(frame.run),
  };
  // A reply that a branch may yet replace is held back, like one that has checks to pass.
  const mayBeReplaced =
    options.on_not_found?.length || options.on_nothing_near?.length || options.on_low_confidence?.length;
  if (!options.say) return ask(indexes, question, prompting);
  return streaming(frame, { say: true, checks: [] }, ({ onText }) =>
    ask(indexes, question, { ...prompting, onText: mayBeReplaced ? undefined : onText }),
  );
}

/** The first index's settings govern the answer, so the action's own go on top of them. */
async function openIndexes({ index, method, prompt, model }: Options, frame: Frame): Promise<Indexes> {
  const { bot, locale, ports } = frame.run;
  const { knowledge, signal } = ports;
  const open = available(knowledge, 'Knowledge');
  const names = new Set(asList(index).map((name) => indexIn(bot, frame.text(name), locale)));
  const [first, ...others] = await Promise.all([...names].map((name) => open(name, { signal })));
  if (!first) throw new ReparteeError('no_index', 'Name at least one index for answer_from.');
  const own = first.settings.answer;
  const answer = {
    ...own,
    method: method ?? own.method,
    prompt: frame.optionalText(prompt) ?? own.prompt,
    model: model ?? own.model,
  };
  return [{ ...first, settings: { ...first.settings, answer } }, ...others];
}

/** Such a pair is the owner's own reply, and its file is nothing that a visitor could look up. */
function isFromOwnTable({ pair, citations }: Answer): boolean {
  const isTable = pair && ['CSV', 'XLSX', 'JSON'].includes(formatNamedBy(pair.document) ?? '');
  const sources = citations.flatMap((citation) => citation.sources);
  return !!isTable && sources.every(({ document, url }) => document === pair.document && !url);
}

/** What templates read as `answer`. */
function readableAnswer({ status, answer, confidence, topic, citations, suggestions }: Answer): JsonObject {
  const sources = citations
    .flatMap((citation) => citation.sources)
    .map(({ document, title = null, page = null, url = null }) => ({ document, title, page, url }));
  return { status, text: answer, confidence, topic: topic ?? null, sources, suggestions };
}
