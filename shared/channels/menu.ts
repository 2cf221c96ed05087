import type { Bot } from '../bot/bot';
import { factsOf, type MessagingChannel } from '../bot/platforms/table';
import type { Choice } from '../bot/reply';
import type { Menu } from '../bot/schema/menu';
import { hasWelcome } from '../bot/welcome';
import { answerOf, isWebAddress, tidy } from './question';
import { clip } from './split-text';

/** The bot's menus, cut to what a channel shows. A part that the channel has no limit for is one that it lacks. */
export function fitMenu(bot: Bot, channel: MessagingChannel): Menu {
  const { settings, yaml } = bot;
  const { menu } = settings;
  const limits = factsOf(channel).menu;
  const most = (part: string) => limits[part] ?? 0;
  const choices = (part: 'items' | 'ice_breakers') =>
    (menu[part] as Choice[])
      .filter(({ title, url }) => title.trim() && (!url || isWebAddress(url)))
      .slice(0, most(part))
      .map(tidy)
      .map((choice) => {
        const title = clip(choice.title, most(`${part}.title`));
        return { ...choice, title, payload: title === choice.title ? choice.payload : answerOf(choice) };
      });
  const items = choices('items');
  // A menu shows only on a Page that has the Get Started button.
  const needsStart = items.length > 0 || hasWelcome(bot) || yaml.story.has(settings.hello_story ?? 'hello');
  return {
    greeting:
      limits.greeting && menu.greeting?.trim() ? clip(menu.greeting.trim(), limits.greeting) : undefined,
    commands: menu.commands
      .map((command) => ({ ...command, name: command.name.replace('/', '').toLowerCase() }))
      .filter(({ name }) => name)
      .slice(0, most('commands'))
      .map(({ name, description }) => ({
        name,
        description: clip(description.trim() || name, most('commands.description')),
      })),
    ice_breakers: choices('ice_breakers'),
    items,
    get_started: limits.items ? menu.get_started || (needsStart ? 'get_started' : undefined) : undefined,
  };
}
