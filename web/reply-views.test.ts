// @vitest-environment happy-dom

import { defaultWords } from '@repartee/shared/bot/schema/widget-words';
import { plain } from '@repartee/shared/channels/plain';
import { publicReply } from '@repartee/shared/chat-api/public-reply';
import { answerHtml } from '@repartee/shared/text/answer-html';
import { h, render } from 'preact';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ChatActionsContext } from './kit/chat/actions';
import { ReplyView as StudioReply } from './kit/chat/reply-view';
import { sampleReplies } from './test-support/sample-replies';
import { PanelContext } from './widget/views/context';
import { ReplyView as WidgetReply } from './widget/views/reply';

const views = {
  studio(reply, send, element) {
    const root = createRoot(element);
    onTestFinished(() => root.unmount());
    const view = createElement(StudioReply, { reply });
    flushSync(() => root.render(createElement(ChatActionsContext, { value: { send } }, view)));
  },
  widget(reply, press, element) {
    const view = h(WidgetReply, { reply: publicReply(reply, { citations: 'passages' }), isOpen: true });
    render(h(PanelContext.Provider, { value: { words: defaultWords, press } }, view), element);
  },
};

/** Of the replies that have no words for a visitor, what the studio tells their author. */
const studioOnly = { typing: 'Types for 2 s', raw: 'sendDice', whatsapp_template: 'order_sent' };

it('has a sample of every reply type', () => {
  // The compiler does not read tests, but it keeps `plain` complete.
  expect(Object.keys(sampleReplies).sort()).toEqual(Object.keys(plain).sort());
});

describe.each(['studio', 'widget'])('the %s', (name) => {
  it("formats a model's answer, with each mark after its words", () => {
    const text = '- Open on **Monday**\n- See [the map](https://example.com/) <img src=x>';
    const cite = (end, document) => ({ start: 0, end, text: '', sources: [{ document, passage: 'Said.' }] });
    const citations = [cite(20, 'hours.md'), cite(54, 'map.md')];
    const element = document.createElement('div');
    views[name]({ type: 'text', text, citations, html: answerHtml(text, citations) }, vi.fn(), element);
    const all = (selector) =>
      [...element.querySelectorAll(`[data-from] ${selector}`)].map((one) => one.textContent);
    expect(all('li')).toEqual(['Open on Monday1', 'See the map2 <img src=x>']);
    expect([all('strong'), all('a'), all('button'), all('img')]).toEqual([
      ['Monday'],
      ['the map'],
      ['1', '2'],
      [],
    ]);
  });

  it.each(Object.entries(sampleReplies))('shows a reply of type %s', (type, sample) => {
    const { reply, words, urls = [], payloads = {} } = sample;
    const element = document.createElement('div');
    const send = vi.fn();
    views[name]({ type, ...reply }, send, element);

    if (words) for (const word of words) expect(element.textContent).toContain(word);
    else if (name === 'studio') expect(element.textContent).toContain(studioOnly[type]);
    else expect(element.textContent).toBe('');

    const addresses = [...element.querySelectorAll('[href], [src]')].map((one) => one.href ?? one.src);
    for (const url of urls) expect(addresses).toContainEqual(expect.stringContaining(url));

    const buttons = [...element.querySelectorAll('button')];
    for (const title of Object.keys(payloads))
      buttons.find((one) => one.textContent.startsWith(title)).click();
    expect(send.mock.calls.map(([message]) => message.payload)).toEqual(Object.values(payloads));
  });
});
