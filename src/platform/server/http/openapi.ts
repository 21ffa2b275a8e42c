import { z } from 'zod';
import { API_PREFIX, type RouteContract, scopeOf } from '#core/contract';
import type { Route } from '#platform/server/routes';
import { PROBLEM_TYPE, problemDocument } from './problems';

type Json = Record<string, unknown>;

const BYTES = { type: 'string', format: 'binary' };

const SITE_PARAMETER = {
  name: 'site',
  in: 'query',
  description: 'The id or name of a site, for a caller who belongs to several.',
  schema: { type: 'string' },
};

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ jsonSchema }) {
      // The format says it better than a page of regular expression, and later versions may add fields to answers.
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });

  return rest;
}

function parameters(schema: z.ZodObject | undefined, place: 'path' | 'query'): Json[] {
  if (!schema) return [];

  // Each arrives as text, so its type is that of what it is read as. One with a default may be left out.
  const { properties = {} } = jsonSchema(schema, 'output');
  const { required = [] } = jsonSchema(schema, 'input');

  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: required.includes(name),
    explode: false,
    schema: property,
  }));
}

function requestBody({ body, uploadLimit, isForeignForm }: RouteContract): Json | undefined {
  if (uploadLimit) return { required: true, content: { 'application/octet-stream': { schema: BYTES } } };

  const type = isForeignForm ? 'application/x-www-form-urlencoded' : 'application/json';

  return body && { required: true, content: { [type]: { schema: jsonSchema(body, 'input') } } };
}

function responseContent({ response }: RouteContract): Json {
  return response instanceof z.ZodType
    ? { 'application/json': { schema: jsonSchema(response, 'output') } }
    : Object.fromEntries(response.map((type) => [type, { schema: BYTES }]));
}

function credentials({ name, contract }: Route): Json {
  const { access } = contract;
  if (access === 'public') return { description: 'Needs no credentials.', security: [] };
  if (access === 'kiosk') return { description: 'For an enrolled kiosk only.', security: [{ kiosk: [] }] };

  return {
    description: `Roles: ${access.join(', ')}. Token scope: ${scopeOf(name.split(' ')[0] ?? '', contract)}.`,
    security: [{ token: [] }, { login: [] }],
  };
}

function operation(route: Route): Json {
  const { tag, contract } = route;

  return {
    tags: [tag],
    summary: contract.summary,
    ...credentials(route),
    parameters: [
      ...parameters(contract.params, 'path'),
      ...parameters(contract.query, 'query'),
      ...(Array.isArray(contract.access) ? [SITE_PARAMETER] : []),
    ],
    requestBody: requestBody(contract),
    responses: {
      200: { description: 'Done.', content: responseContent(contract) },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function openApiDocument(routes: readonly Route[], version: string, cookieName: string): Json {
  const paths: Record<string, Json> = {};

  for (const route of routes) {
    const [method = '', url = ''] = route.name.split(' ');
    const path = API_PREFIX + url.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation(route) };
  }

  return {
    openapi: '3.1.0',
    info: { title: 'Adsum', version, license: { name: 'MIT', identifier: 'MIT' } },
    paths,
    components: {
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: 'From `adsum token create`.' },
        kiosk: { type: 'http', scheme: 'bearer', description: 'From enrolling a kiosk.' },
        login: { type: 'apiKey', in: 'cookie', name: cookieName },
      },
      responses: {
        Problem: {
          description: 'Refused or failed.',
          content: { [PROBLEM_TYPE]: { schema: jsonSchema(problemDocument, 'output') } },
        },
      },
    },
  };
}
