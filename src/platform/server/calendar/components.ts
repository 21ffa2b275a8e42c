import { calendarProblem } from '#core/calendar-problems';
import { normalized } from '#core/text';
import { decodeText } from '#platform/server/tables';

export interface Property {
  name: string;
  parameters: Map<string, string>;
  value: string;
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
}

const FOLD = /(?:\r\r\n|\r\n|\r|\n)[ \t]/g;
const NAME = /^[\w-]+(?=[;:])/;
const PARAMETER = /;([\w-]+)=((?:"[^"]*"|[^";:])*)/y;
const TIME_PROPERTIES = new Set(['DTSTART', 'DTEND', 'RECURRENCE-ID', 'EXDATE', 'RDATE']);
const MAX_PARAMETERS_LENGTH = 10_000;
const MAX_DEPTH = 8;

/** Every VCALENDAR in a file. Names come back in upper case; values stay as they are written. */
export function parseCalendars(bytes: Uint8Array): Component[] {
  const calendars: Component[] = [];
  const open: Component[] = [];

  for (const line of unfoldedLines(bytes)) {
    const property = parseLine(line.trim());
    if (!property) continue;

    const current = open.at(-1);
    if (property.name === 'BEGIN') {
      const component: Component = { name: property.value.toUpperCase(), properties: [], children: [] };
      if (!current && component.name !== 'VCALENDAR') continue;
      if (current && open.length === MAX_DEPTH) throw cutShort(current);

      (current?.children ?? calendars).push(component);
      open.push(component);
    } else if (property.name === 'END' && current) {
      if (property.value.toUpperCase() !== current.name) throw cutShort(current);
      open.pop();
    } else {
      current?.properties.push(property);
    }
  }

  const unclosed = open.at(-1);
  if (unclosed) throw cutShort(unclosed);
  if (calendars.length === 0) throw calendarProblem('not-a-calendar');

  return calendars;
}

export function propertiesOf(component: Component, name: string): Property[] {
  return component.properties.filter((property) => property.name === name && property.value !== '');
}

export function propertyOf(component: Component, name: string): Property | undefined {
  return propertiesOf(component, name)[0];
}

/** A TEXT property without its escapes; empty when it is missing. */
export function textOf(component: Component, name: string): string {
  const value = propertyOf(component, name)?.value ?? '';

  return normalized(value)
    .replace(/\\([\\;,:"nN])/g, (_, escaped: string) => (escaped.toLowerCase() === 'n' ? '\n' : escaped))
    .trim();
}

function cutShort({ name }: Component): Error {
  return calendarProblem('calendar-cut-short', { component: name.slice(0, 40) });
}

function unfoldedLines(bytes: Uint8Array): string[] {
  // Lines are folded after 75 bytes, often inside a character, so they are joined before they are decoded.
  // UTF-16, which the zero bytes of its ASCII letters give away, can only be joined afterwards.
  const isWide = bytes.subarray(0, 64).includes(0);
  const text = isWide ? unfold(decodeText(bytes).text) : decodeText(unfoldBytes(bytes)).text;

  return text.split(/[\r\n]+/);
}

function unfold(text: string): string {
  return text.replace(FOLD, '');
}

function unfoldBytes(bytes: Uint8Array): Uint8Array {
  return Buffer.from(unfold(Buffer.from(bytes).toString('latin1')), 'latin1');
}

function parseLine(line: string): Property | undefined {
  const name = NAME.exec(line)?.[0].toUpperCase();
  if (!name) return undefined;

  const head = line.slice(0, MAX_PARAMETERS_LENGTH);
  const parameters = new Map<string, string>();
  let end = name.length;

  PARAMETER.lastIndex = end;
  for (let match = PARAMETER.exec(head); match; match = PARAMETER.exec(head)) {
    const [, key = '', value = ''] = match;
    parameters.set(key.toUpperCase(), value.replaceAll('"', ''));
    end = PARAMETER.lastIndex;
  }

  return rejoinZone({ name, parameters, value: line.slice(line.indexOf(':', end) + 1).trim() });
}

/** Some programs leave the quotes off a TZID such as "(UTC+01:00) Madrid", so its colon seems to begin the value. */
function rejoinZone(property: Property): Property {
  const { name, parameters, value } = property;
  const zone = parameters.get('TZID');
  if (!zone || !TIME_PROPERTIES.has(name) || /^\d{4}/.test(value)) return property;

  const colon = value.lastIndexOf(':');
  if (colon < 0) return property;

  parameters.set('TZID', `${zone}:${value.slice(0, colon)}`);

  return { name, parameters, value: value.slice(colon + 1) };
}
