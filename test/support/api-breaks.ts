import { breaksInAnswer, breaksInRequest } from './schema-breaks';

/** By method and path. The name of a path's parameter is never sent, so it may change. */
function operationsOf({ paths }) {
  return new Map(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => {
        const name = `${method.toUpperCase()} ${path}`;

        return [name.replace(/\{\w+\}/g, '{}'), { ...operation, name }];
      }),
    ),
  );
}

/** Who may call it, and how. A token with the scope `all` passes everywhere. */
function accessOf({ security, description }) {
  const [, roles, scope] = description.match(/Roles: (.*)\. Token scope: (\w+)/) ?? [];

  return [
    ...(security.length === 0 ? ['the public'] : security.map((way) => `a ${Object.keys(way)}`)),
    ...(roles?.split(', ').map((role) => `the role ${role}`) ?? []),
    ...(scope && scope !== 'all' ? [`the scope ${scope}`] : []),
  ];
}

function breaksInAccess(before, after) {
  if (after.security.length === 0) return [];

  return accessOf(before)
    .filter((caller) => !accessOf(after).includes(caller))
    .map((caller) => `is closed to ${caller}`);
}

function parametersOf({ name, parameters }) {
  const inPath = name.match(/(?<=\{)\w+/g) ?? [];
  const keyOf = (one) => (one.in === 'path' ? `path ${inPath.indexOf(one.name) + 1}` : `${one.in} ${one.name}`);

  return new Map(parameters.map((one) => [keyOf(one), one]));
}

function breaksInParameters(before, after) {
  const [old, current] = [parametersOf(before), parametersOf(after)];

  return [
    ...[...old].flatMap(([key, { schema }]) =>
      current.has(key) ? breaksInRequest(schema, current.get(key).schema, key) : `${key} is gone`,
    ),
    ...[...current]
      .filter(([key, { required }]) => required && !old.get(key)?.required)
      .map(([key]) => `now requires ${key}`),
    ...(after.requestBody?.required && !before.requestBody?.required ? ['now requires a body'] : []),
  ];
}

function breaksInContent(before, after, place, compare) {
  return Object.entries(before?.content ?? {}).flatMap(([type, { schema }]) =>
    after?.content?.[type] ? compare(schema, after.content[type].schema, place) : `${place} as ${type} is gone`,
  );
}

function breaksInOperation(before, after) {
  if (!after) return ['is gone'];

  return [
    ...breaksInAccess(before, after),
    ...breaksInParameters(before, after),
    ...breaksInContent(before.requestBody, after.requestBody, 'body', breaksInRequest),
    ...Object.entries(before.responses).flatMap(([status, response]) =>
      breaksInContent(response, after.responses[status], 'answer', breaksInAnswer),
    ),
  ];
}

/** Says what a program written against one OpenAPI document would find broken under another. Additions are no breaks. */
export function breaksBetween(before, after) {
  const current = operationsOf(after);

  return [
    ...[...operationsOf(before)].flatMap(([key, operation]) =>
      breaksInOperation(operation, current.get(key)).map((text) => `${operation.name}: ${text}`),
    ),
    ...Object.entries(before.components.responses).flatMap(([name, response]) =>
      breaksInContent(response, after.components.responses[name], name, breaksInAnswer),
    ),
  ];
}
