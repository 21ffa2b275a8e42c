import { unique } from '#core/collections';
import type { Contracts } from '#core/contract';
import { createClient } from '#platform/browser/api';

// As much of OpenAPI and JSON Schema as the server's own document uses.

export interface Schema {
  type?: string | string[];
  format?: string;
  description?: string;
  enum?: unknown[];
  const?: unknown;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

export type Contents = Record<string, { schema: Schema }>;

export interface Operation {
  method: string;
  path: string;
  tags: string[];
  summary: string;
  description: string;
  parameters: { name: string; in: string; required?: boolean; description?: string; schema: Schema }[];
  requestBody?: { content: Contents };
  responses: { 200: { content: Contents } };
}

export async function readOperations(): Promise<Operation[]> {
  const answer = await createClient<Contracts>().call('GET /openapi.json');
  const { paths } = answer as unknown as { paths: Record<string, Record<string, Operation>> };

  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
  );
}

export function typeOf(schema: Schema): string {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return unique(choices.map(typeOf)).join(' | ');
  if (schema.items) return `list of ${typeOf(schema.items)}`;

  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);

  return (
    values?.map((value) => JSON.stringify(value)).join(' | ') ??
    schema.format ??
    [schema.type ?? 'any'].flat().join(' | ')
  );
}

/** The objects that a schema is, lists or chooses between. */
export function objectsIn(schema: Schema): Schema[] {
  return schema.properties
    ? [schema]
    : (schema.anyOf ?? schema.oneOf ?? (schema.items ? [schema.items] : [])).flatMap(objectsIn);
}
