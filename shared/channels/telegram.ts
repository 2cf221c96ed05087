import { platformFacts } from '../bot/platforms/table';
import type { ChannelRules, Fitting } from './fitting';
import { asItIs, contactCard, media, nativeRequest, plain } from './plain';
import { areDistinct, bare, isWebAddress, wordsOf } from './question';
import type { StyledText } from './read-markup';
import { splitText } from './split-text';
import { plainText, sliceRuns, telegramHtml } from './write-markup';

const limits = platformFacts.telegram.replies;
const KEYBOARDS = ['buttons', 'location_request', 'contact_request'];

/** Both markups go as HTML that is written here, so Telegram never meets a tag or a mark that it would refuse. */
function formatted(runs: StyledText[], fitting: Fitting): void {
  const pieces = splitText(plainText(runs), limits.html.text);
  fitting.noteSplit(pieces.length);
  for (const piece of pieces) fitting.send({ type: 'html', text: telegramHtml(sliceRuns(runs, piece)) });
}

const file = media(limits.image.caption, (buttons) =>
  buttons.length <= limits.buttons.options && buttons.every(({ url }) => !url || isWebAddress(url))
    ? buttons
    : undefined,
);

/** `buttons` is a keyboard in place of the phone's own, and `quick_replies` sit under their message. */
export const telegram: ChannelRules = {
  formatted,
  fitters: {
    ...plain,
    image: file,
    video: file,
    document: file,
    location: asItIs,
    contact: contactCard,
    location_request: nativeRequest(limits.say.text),
    contact_request: nativeRequest(limits.say.text),
  },
  ask(question, fitting) {
    const { look, options, per_row, updateable } = question;
    if (options.length > limits.buttons.options) return false;
    // A keyboard sends only titles, and gives way to the next one.
    const isKeyboard =
      look === 'buttons' &&
      options.every(({ url }) => !url) &&
      areDistinct(options.map(({ title }) => title.toLowerCase())) &&
      !fitting.later.some(({ type }) => KEYBOARDS.includes(type));
    if (look === 'list') fitting.note('Telegram has no lists, so the rows are buttons.');
    if (look === 'buttons' && !isKeyboard)
      fitting.note('A keyboard would lose some of these buttons, so they go under the message.');
    if (isKeyboard) for (const { title, payload } of options) if (payload) fitting.typed.set(title, payload);
    return fitting.send({
      type: isKeyboard ? 'buttons' : 'quick_replies',
      text: fitting.lastPart(wordsOf(question), limits.buttons.text),
      options: options.map(bare),
      ...{ per_row, updateable },
    });
  },
};
