import type { OpenAPIHono, RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';
import { version } from '../../../package.json';
import { roleFor } from '../../core/http/route-access';
import { type AppEnv, errorSchema, json } from '../../core/http/router';
import { SESSION_COOKIE } from '../../services/access/cookies';

type JsonSchema = z.core.JSONSchema.BaseSchema;
type Side = 'input' | 'output';
type Proof = 'public' | keyof typeof securitySchemes;

const securitySchemes = {
  key: { type: 'http', scheme: 'bearer', description: 'An API key of the bot.' },
  session: {
    type: 'apiKey',
    in: 'cookie',
    name: SESSION_COOKIE,
    description: 'Set by signing in, and not needed on a loopback address. `x-role` is the least role.',
  },
};

/**
 * The OpenAPI 3.1 description of routers, by the proof that they ask for. Zod's own converter makes the schemas,
 * because the router's converter fails on recursive ones such as `z.json()`.
 */
export function describeApi(lists: Record<Proof, OpenAPIHono<AppEnv>[]>, baseUrl: string): object {
  const components = new Components();
  const paths: Record<string, Record<string, object>> = {};
  for (const [proof, routers] of Object.entries(lists)) {
    for (const route of routers.flatMap(routesOf)) {
      const { method, path } = route;
      const access = {
        security: proof === 'public' ? publicSecurity(path) : [{ [proof]: [] }],
        'x-role': proof === 'session' ? roleFor(method, route) : undefined,
      };
      paths[path] = { ...paths[path], [method]: { ...operation(route, components), ...access } };
    }
  }
  const { key, session } = securitySchemes;
  return {
    openapi: '3.1.0',
    info: { title: 'Repartee', version },
    servers: [{ url: baseUrl }],
    paths,
    components: {
      schemas: components.schemas,
      securitySchemes: lists.session.length > 0 ? { key, session } : { key },
    },
  };
}

/** A chat takes a key, and needs one only if its bot says so. */
function publicSecurity(path: string): object[] {
  return /^\/(chat|openai)\//.test(path) ? [{}, { key: [] }] : [];
}

export function routesOf(router: OpenAPIHono<AppEnv>): RouteConfig[] {
  return router.openAPIRegistry.definitions.flatMap((entry) => (entry.type === 'route' ? [entry.route] : []));
}

function operation(route: RouteConfig, components: Components): object {
  const { request = {}, summary, description } = route;
  const responses = Object.entries({ default: json(errorSchema, 'A failure'), ...route.responses });
  return {
    summary,
    description,
    parameters: [
      ...parameters(request.params, 'path', components),
      ...parameters(request.query, 'query', components),
      ...parameters(request.headers, 'header', components),
    ],
    requestBody: request.body && withSchemas(request.body, 'input', components),
    responses: Object.fromEntries(
      responses.map(([status, response]) => [status, withSchemas(response, 'output', components)]),
    ),
  };
}

function parameters(schema: unknown, place: 'path' | 'query' | 'header', components: Components): object[] {
  const { properties = {}, required = [] } = components.convert(schema ?? {}, 'input');
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: property,
  }));
}

function withSchemas(message: object, side: Side, components: Components): object {
  if (!('content' in message)) return message;
  const media = Object.entries(message.content as Record<string, { schema?: unknown }>);
  const content = media.map(([type, { schema }]) => [
    type,
    { schema: components.convert(schema ?? {}, side) },
  ]);
  return { ...message, content: Object.fromEntries(content) };
}

/** Gathers recursive definitions, since references in OpenAPI start from the top of the document. */
class Components {
  readonly schemas: Record<string, JsonSchema> = {};
  #count = 0;

  convert(schema: unknown, io: Side): JsonSchema {
    if (!(schema instanceof z.ZodType)) return schema as JsonSchema;
    const name = `Schema${++this.#count}`;
    const text = JSON.stringify(z.toJSONSchema(schema, { io, unrepresentable: 'any' }));
    const moved = text
      .replaceAll('"$ref":"#"', `"$ref":"#/components/schemas/${name}"`)
      .replaceAll('"$ref":"#/$defs/', `"$ref":"#/components/schemas/${name}.`);
    const { $schema: _dialect, $defs = {}, ...converted } = JSON.parse(moved) as JsonSchema;
    for (const [key, definition] of Object.entries($defs)) this.schemas[`${name}.${key}`] = definition;
    if (text.includes('"$ref":"#"')) this.schemas[name] = converted;
    return converted;
  }
}
