import type { CreateTableBuilder, Migration } from 'kysely';
import { ofChat, required } from './columns';

/** An answer that was given to an OpenAI client, by which its next request finds the conversation. */
export interface OpenaiAnswerRow {
  chat: string;
  position: number;
  bot: string;
  /** The hash of the caller and of the whole history, this answer included. */
  history: string;
  /** The same fingerprint of the history, without this answer. */
  question: string;
  /** The first chat of those that edits and regenerations have branched from one another. */
  family: string;
  /** The hash of the caller and of the id that the client was given. */
  response: string | null;
  time: string;
  /** Whether a request has gone on from here, or replaced this answer. */
  taken: 0 | 1;
}

export const createOpenaiAnswers: Migration = {
  async up({ schema }) {
    let table: CreateTableBuilder<'openai_answers', string> = schema
      .createTable('openai_answers')
      .addColumn('chat', 'text', ofChat);
    for (const name of ['bot', 'history', 'question', 'family', 'time'])
      table = table.addColumn(name, 'text', required);
    for (const name of ['position', 'taken']) table = table.addColumn(name, 'integer', required);
    await table.addPrimaryKeyConstraint('openai_answers_key', ['chat', 'position']).execute();
    for (const name of ['history', 'question'])
      await schema
        .createIndex(`openai_answers_by_${name}`)
        .on('openai_answers')
        .columns([name, 'time'])
        .execute();
  },
};
