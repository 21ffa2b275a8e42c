import type { BlankNode, Literal, NamedNode } from 'n3';
import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { derivedId } from '#core/hash';
import { selectEvents, settingsOf, sittingsOf, withFigures } from '#features/events/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { Content } from '#platform/server/routes';

const PREFIXES = { schema: 'https://schema.org/', xsd: 'http://www.w3.org/2001/XMLSchema#' };
const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

type Term = NamedNode | BlankNode | Literal;
type Value = Term | string | number | null | false;

interface Graph {
  /** Describes a thing of a schema.org type, leaving out what is empty. Its id is made from `key`. */
  add(type: string, key: string[], properties?: Record<string, Value | Value[]>): Term;
  term(name: string): Term;
  moment(instant: string): Term;
  end(): Promise<string>;
}

async function startGraph(): Promise<Graph> {
  const { DataFactory: make, Writer } = await import('n3');
  const writer = new Writer({ prefixes: PREFIXES });
  const term = (name: string): NamedNode => make.namedNode(PREFIXES.schema + name);

  return {
    term,
    moment: (instant) => make.literal(instant, make.namedNode(`${PREFIXES.xsd}dateTime`)),
    end: () => new Promise((resolve, reject) => writer.end((error, text) => (error ? reject(error) : resolve(text)))),

    add(type, key, properties = {}) {
      const subject = make.namedNode(`urn:uuid:${derivedId(type, ...key)}`);
      writer.addQuad(subject, make.namedNode(TYPE), term(type));

      for (const [name, values] of Object.entries(properties))
        for (const value of [values].flat())
          if (value || value === 0)
            writer.addQuad(subject, term(name), typeof value === 'object' ? value : make.literal(value));

      return subject;
    },
  };
}

/**
 * Everyone is counted. Only passes appear one by one, under ids that lead to no alias or school, and with no time but
 * the sitting's.
 */
export async function exportLinkedData(context: Context, actor: Actor): Promise<Content> {
  const published = selectEvents(context, actor, 'read').where(({ eb, or }) =>
    or([eb('isPublic', '=', 1), eb('programmeId', 'is not', null)]),
  );
  const events = (await withFigures(published).orderBy('startsAt').execute()).map(settingsOf);
  const sittings = await sittingsOf(
    context,
    events.map(({ id }) => id),
  );
  const byPass = await inBatches([...sittings.values()].flat(), (batch) =>
    context.db
      .selectFrom('admissions')
      .innerJoin('passes', 'passes.id', 'participantId')
      .select(['sessionId', 'participantId'])
      .where(
        'sessionId',
        'in',
        batch.map(({ id }) => id),
      )
      .where('counts', '=', 1)
      .orderBy('participantId')
      .execute(),
  );
  const visits = groupBy(byPass, ({ sessionId }) => sessionId);

  const { add, term, moment, end } = await startGraph();
  const organizer = add('Organization', [actor.site.id], { name: actor.site.name });
  const counter = (id: string, action: string, count: number): Term =>
    add('InteractionCounter', [id, action], { interactionType: term(action), userInteractionCount: count });

  for (const event of events) {
    const { id, name, description, place, kind, minAge, maxAge, rating } = event;
    const common = {
      name,
      organizer,
      location: place && add('Place', [actor.site.id, place], { name: place }),
      eventStatus: term(event.cancelled ? 'EventCancelled' : 'EventScheduled'),
    };
    const series = add('EventSeries', [id], {
      ...{ ...common, description, keywords: kind, startDate: moment(event.startsAt), endDate: moment(event.endsAt) },
      typicalAgeRange: (minAge ?? maxAge) !== null && `${minAge ?? 0}-${maxAge ?? ''}`,
      audience: event.categories.map((audienceType) => add('Audience', [audienceType], { audienceType })),
      aggregateRating:
        rating !== null &&
        add('AggregateRating', [id], {
          ratingValue: Number(rating.toFixed(2)),
          ratingCount: event.ratings,
          bestRating: 5,
          worstRating: 1,
        }),
      interactionStatistic: [counter(id, 'CheckInAction', event.attendance), counter(id, 'RsvpAction', event.signUps)],
    });

    for (const sitting of sittings.get(id) ?? []) {
      const object = add('Event', [sitting.id], {
        ...{ ...common, superEvent: series, startDate: moment(sitting.startsAt), endDate: moment(sitting.endsAt) },
        maximumAttendeeCapacity: event.capacity,
        interactionStatistic: counter(sitting.id, 'CheckInAction', sitting.admitted),
      });

      for (const { participantId } of visits.get(sitting.id) ?? [])
        add('CheckInAction', [sitting.id, participantId], { object, agent: add('Person', [participantId]) });
    }
  }

  return {
    body: Buffer.from(await end()),
    contentType: 'text/turtle; charset=utf-8',
    fileName: `${actor.site.name}.ttl`,
  };
}
