import { serve } from '@hono/node-server';
import Sqlite from 'better-sqlite3';
import { Hono } from 'hono';

/** The peer: one route with no middleware. Its write is as durable as Repartee's, and shares commits as they do. */
export function serveBare(file: string): void {
  const db = new Sqlite(file);
  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = FULL');
  db.exec('create table messages (id integer primary key, body text not null)');
  const insert = db.prepare('insert into messages (body) values (?)');
  const waiting: { body: string; onStored(): void }[] = [];
  const insertAll = db.transaction(() => {
    for (const { body } of waiting) insert.run(body);
  });

  function commit(): void {
    insertAll();
    for (const { onStored } of waiting.splice(0)) onStored();
  }

  const app = new Hono().post('/api/v1/chat/:bot', async (c) => {
    const body = JSON.stringify(await c.req.json());
    await new Promise<void>((onStored) => {
      if (waiting.push({ body, onStored }) === 1) setImmediate(commit);
    });
    return c.json({ conversation: 'c'.repeat(32), replies: [{ type: 'text', text: 'Hello!' }] });
  });
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
    console.log(JSON.stringify({ url: `http://127.0.0.1:${port}` })),
  );
}
