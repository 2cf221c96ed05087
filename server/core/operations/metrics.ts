import { Counter, Histogram, Registry } from 'prom-client';

export const registry = new Registry();

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

function counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
  return new Counter({ name: `repartee_${name}_total`, help, labelNames, registers: [registry] });
}

function seconds<Label extends string>(name: string, help: string, labelNames: Label[]): Histogram<Label> {
  const settings = { help, labelNames, buckets: SECONDS, registers: [registry] };
  return new Histogram({ name: `repartee_${name}_duration_seconds`, ...settings });
}

/** What this process has done. A label has few values: never a chat, a person or a path as it was asked for. */
export const metrics = {
  requests: counter('http_requests', 'Requests answered.', ['method', 'route', 'status']),
  requestSeconds: seconds('http_request', 'Time until the answer began.', ['method', 'route']),
  turns: counter('turns', 'Turns taken in live chats.', ['bot', 'channel', 'outcome']),
  turnSeconds: seconds('turn', 'Time that a live turn took.', ['bot']),
  modelCost: counter('model_cost_dollars', 'What the models of live turns cost.', ['bot']),
  deliveries: counter('deliveries', 'Attempts to send to a chat platform.', ['channel', 'outcome']),
  errors: counter('errors', 'Errors logged.', ['code']),
};
