import type { Filters } from '@repartee/shared/inbox/filters';
import { ownValue } from '@repartee/shared/json';
import { type ReactNode, useState } from 'react';
import type { Insights } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { showInInbox } from '../../kit/nav/addresses/inbox';
import { goTo } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { Card } from '../../kit/ui/layout';
import { AnswerDialog } from '../knowledge/pairs/answer-dialog';
import { statusLabels } from '../knowledge/search/answer-status';
import { HeadlineCards } from './headline-cards';
import { type HeadlineName, headlines } from './headlines';
import type { Period } from './periods';
import { PromptResults } from './prompt-results';
import { Ranking } from './ranking';
import { TrendChart } from './trend-chart';

interface ReportViewProps {
  insights: Insights;
  period: Period;
  channel: Filters['channel'];
  chart: HeadlineName;
  onChart(name: string): void;
}

export function ReportView({ insights, period, channel, chart, onChart }: ReportViewProps): ReactNode {
  const { totals, previous, trend, intents, answers, topics, unanswered, prompts, from } = insights;
  const [asked, setAsked] = useState<string>();
  const inInbox = (filter: Filters) => () => showInInbox({ filters: { ...filter, channel, from } });
  const toRead = [
    { amount: totals.missed, text: count(totals.missed, 'missed message'), open: inInbox({ missed: '1' }) },
    {
      amount: totals.down,
      text: count(totals.down, 'thumb down', 'thumbs down'),
      open: inInbox({ rating: 'down' }),
    },
    { amount: totals.errors, text: count(totals.errors, 'failed turn'), open: inInbox({ error: '1' }) },
  ].filter(({ amount }) => amount > 0);
  const addDocuments = unanswered.some(({ isTaught }) => !isTaught) && (
    <Button needs="editor" size="sm" onClick={() => goTo('knowledge')}>
      Add documents
    </Button>
  );
  const closeAnswer = () => {
    setAsked(undefined);
    void queryClient.invalidateQueries({ queryKey: ['insights'] });
  };
  return (
    <div className="grid @xl:grid-cols-2 grid-cols-1 gap-3">
      <Card className="col-span-full p-1.5">
        <HeadlineCards {...{ totals, previous, period }} chosen={chart} onChoose={onChart} />
        <TrendChart trend={trend} headline={headlines[chart]} />
        {toRead.length > 0 && (
          <div className="mt-1 flex flex-wrap items-center gap-1.5 px-3 pb-2">
            <span className="mr-1 text-muted text-sm">Read in the inbox</span>
            {toRead.map(({ text, open }) => (
              <Button key={text} size="sm" onClick={open}>
                {text}
              </Button>
            ))}
          </div>
        )}
      </Card>
      <Ranking
        title="Intents"
        empty="No intent was recognised."
        items={intents.map((intent) => ({ ...intent, open: inInbox({ intent: intent.name }) }))}
      />
      <Ranking
        title="Questions with no answer"
        actions={addDocuments}
        empty="What the documents cannot answer is listed here, the most asked first."
        items={unanswered.map(({ question, count, isTaught, chat, position }) => ({
          name: question,
          count,
          open: () => showInInbox({ id: chat, turn: position, filters: {} }),
          action: isTaught ? (
            <span className="relative shrink-0">
              <Badge tone="good">Now in the FAQ</Badge>
            </span>
          ) : (
            <Button
              needs="editor"
              size="sm"
              className="relative -mr-1.5 h-6 px-2"
              onClick={() => setAsked(question)}
            >
              Answer
            </Button>
          ),
        }))}
      />
      <Ranking
        title="Answers from documents"
        empty="The documents were not asked anything."
        items={answers.map(({ name, count }) => ({
          name: ownValue(statusLabels, name) ?? name,
          count,
          open: inInbox({ answer: name }),
        }))}
      />
      <Ranking
        title="Topics"
        empty="List topics in a grounded answer prompt, and questions are counted by topic here."
        items={topics}
      />
      <PromptResults prompts={prompts} />
      {asked && <AnswerDialog asked={asked} onClose={closeAnswer} />}
    </div>
  );
}
