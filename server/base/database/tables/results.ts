import type { Migration } from 'kysely';
import { ofChat, primaryKey, required } from './columns';

/** One run of a named form, as its latest turn left it. */
export interface FormRunRow {
  id: string;
  chat: string;
  /** The engine's number for it, which counts up within the chat. */
  run: number;
  bot: string;
  form: string;
  status: 'open' | 'completed' | 'cancelled';
  /** The field that it stopped at. Null once it is complete, and during the read-back. */
  field: string | null;
  started: string;
  updated: string;
  /** Of the latest turn in the conversation. */
  position: number;
  release: number | null;
  /** The `searchKey` of its values. */
  search: string;
  /** JSON: the fields as the form had them then, since a later release may change them. */
  fields: string;
  /** JSON: the `values` by field, and the `titles` of those that were chosen. */
  answers: string;
}

/** A file that a visitor sent through the Chat API. It is kept here so that every server has it. */
export interface UploadRow {
  /** Too long to guess, as it is all that the file's address needs. */
  id: string;
  chat: string;
  bot: string;
  time: string;
  name: string;
  size: number;
  content: Buffer;
}

export const createResults: Migration = {
  async up({ schema }) {
    await schema
      .createTable('form_runs')
      .addColumn('id', 'text', primaryKey)
      .addColumn('chat', 'text', ofChat)
      .addColumn('run', 'integer', required)
      .addColumn('bot', 'text', required)
      .addColumn('form', 'text', required)
      .addColumn('status', 'text', required)
      .addColumn('field', 'text')
      .addColumn('started', 'text', required)
      .addColumn('updated', 'text', required)
      .addColumn('position', 'integer', required)
      .addColumn('release', 'integer')
      .addColumn('search', 'text', required)
      .addColumn('fields', 'text', required)
      .addColumn('answers', 'text', required)
      .execute();
    await schema.createIndex('form_runs_by_time').on('form_runs').columns(['bot', 'started', 'id']).execute();
    await schema.createIndex('form_runs_by_chat').on('form_runs').column('chat').execute();

    await schema
      .createTable('uploads')
      .addColumn('id', 'text', primaryKey)
      .addColumn('chat', 'text', ofChat)
      .addColumn('bot', 'text', required)
      .addColumn('time', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('size', 'integer', required)
      .addColumn('content', 'blob', required)
      .execute();
    await schema.createIndex('uploads_by_time').on('uploads').columns(['bot', 'time']).execute();
    await schema.createIndex('uploads_by_chat').on('uploads').column('chat').execute();
  },
};
