import { clipped } from '#core/fields';
import { callOutside } from '#platform/server/outside';
import type { IliasServer } from '../domain';
import { iliasProblem } from '../domain';
import { elementsIn, escapeXml, parseXml, textIn } from './xml';

const NAMESPACE = 'urn:ilUserAdministration';
const CALLS = [
  'login',
  'logout',
  'getUserIdBySid',
  'getObjectsByTitle',
  'getFileXML',
  'addFile',
  'updateFile',
  'getCourseXML',
] as const;

/** A file comes with all its versions. */
const ANSWER_BYTES = 50 * 2 ** 20;

/** The server takes them in order, whatever their names. */
type Parameters = Record<string, string | number>;

function envelopeOf(name: string, parameters: Parameters): string {
  const parts = Object.entries(parameters).map(
    ([part, value]) =>
      `<${part} xsi:type="xsd:${typeof value === 'number' ? 'int' : 'string'}">${escapeXml(String(value))}</${part}>`,
  );

  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/" xmlns:xsd="http://www.w3.org/2001/XMLSchema"',
    ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" soap:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">',
    `<soap:Body><il:${name} xmlns:il="${NAMESPACE}">${parts.join('')}</il:${name}></soap:Body></soap:Envelope>`,
  ].join('');
}

/** Returns the text of the answer's one part. */
export async function callIlias(
  { url }: IliasServer,
  name: (typeof CALLS)[number],
  parameters: Parameters,
): Promise<string> {
  const headers = { 'content-type': 'text/xml; charset=utf-8', soapaction: `"${NAMESPACE}#${name}"` };
  const { status, body } = await callOutside(url, {
    method: 'POST',
    headers,
    body: envelopeOf(name, parameters),
    limit: ANSWER_BYTES,
  });
  const [content] = elementsIn(await parseXml(body.toString()), 'Body')[0]?.children ?? [];
  if (!content) throw iliasProblem('ilias-not-soap', { cause: `HTTP ${status}` });
  if (content.name !== 'Fault') return content.children[0]?.text.trim() ?? '';

  const cause = clipped(textIn(content, 'faultstring') || textIn(content, 'faultcode'), 200);
  throw /session invalid|no session id/i.test(cause)
    ? iliasProblem('ilias-sign-in')
    : iliasProblem('ilias-refused', { name, cause });
}

export async function checkWsdl({ url, client }: IliasServer): Promise<void> {
  const address = Object.assign(new URL(url), { search: `wsdl&client_id=${encodeURIComponent(client)}` });
  const { status, body } = await callOutside(address.href);
  const offered = elementsIn(await parseXml(body.toString()), 'operation').map(({ attributes }) => attributes.name);
  if (offered.length === 0) throw iliasProblem('ilias-not-soap', { cause: `HTTP ${status}` });

  const name = CALLS.find((call) => !offered.includes(call));
  if (name) throw iliasProblem('ilias-lacks-call', { name });
}
