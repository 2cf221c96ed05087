import type { Bot } from '../../../bot/bot';
import { applyChanges, type FileChanges } from '../../../bot/files';
import { cardsOf } from '../../../bot/graph/cards';
import { linksOf } from '../../../bot/graph/links';
import { loadBot } from '../../../bot/load';
import { filesOf } from '../../../test-support/bots';
import { allProblems } from '../../check';

export const shopFiles = {
  'bot.yaml': 'format: 1\nname: Shop\ncommands: { buy: shop/item }\n',
  'contexts/main.yaml': `blocks:
  - when: everything_else
    do:
      - delegate_to: shop # it may know
  # The way in
  - when: { keyword: shop }
    do:
      - say: The shop is open
      - buttons:
          options:
            - { title: Range, payload: "shop/list:{{ vars.page }}" }
            - { title: Book, payload: "search?to=Lyon" }
            - { title: Stop, payload: stop }
      - if:
          test: vars.known
          then: [{ change_to: { route: /shop/item, params: { id: 7 } } }]
          else: [{ ask: email }]
      - reply: shop/menu
contexts:
  email:
    # Asked once
    on_enter: [{ say: Address? }]
    blocks:
      - when: any_text
        do: [exit_answer]
`,
  'contexts/shop.yaml': `blocks:
  - when: { postback: list }
    do:
      - reply: menu
      - change_to: ./item
contexts:
  item:
    blocks:
      - when: { keyword: back }
        do:
          - change_to: ../
`,
  'replies/shop/menu.yaml': '- buttons: { options: [{ title: Item, payload: shop/item/show }] }\n',
  'stories/search.yaml': 'require:\n  - role: to\n    ask: [{ say: Where? }]\ndo:\n  - change_to: shop\n',
  'layout.json':
    '{ "contexts/main": { "x": 0, "y": 0 }, "contexts/shop": { "x": 400, "y": 0 }, "contexts/shop/item": { "x": 800, "y": 50 } }',
};

export function draftOf(files: Record<string, unknown> = shopFiles) {
  return loadBot(filesOf(files)).draft;
}

export function after(bot: Bot, changes: FileChanges) {
  return loadBot(applyChanges(bot.files, changes), bot).draft;
}

export function card(bot: Bot, id: string) {
  const found = cardsOf(bot).get(id);
  if (!found) throw new Error(`There is no card ${id}, only ${[...cardsOf(bot).keys()].join(', ')}.`);
  return found;
}

export function edgesOf(bot: Bot) {
  return linksOf(bot)
    .map(({ from, kind, to }) => `${from} ${kind} ${to}`)
    .sort();
}

export function errorsOf(bot: Bot) {
  return allProblems(loadBot(bot.files, bot)).filter(({ severity }) => severity === 'error');
}
