// One event, ten doors. Any refusal, or a count that is off, ends the benchmark.
import { v7 as newId } from 'uuid';
import { chunks } from '#core/collections';
import { admissionOf } from '#features/door/domain';
import { dni, visitorOf } from '#test/events';
import { connect, percentile, request, timed, times } from './load';
import { EVENT_SIZE } from './school';

const OFFLINE_DEVICES = 2;

/** Each device that is offline also lets in this many whom another door has seen. */
const SEEN_TWICE = 50;

export async function eventRush({ port, doorkeepers, sitting }) {
  const each = EVENT_SIZE / doorkeepers.length;
  const scan = (keeper, number, isOffline) =>
    keeper.signed(
      admissionOf(visitorOf(dni(number)), {
        id: newId(),
        sessionId: sitting.id,
        at: new Date().toISOString(),
        isOffline,
      }),
    );
  const doors = await Promise.all(
    doorkeepers.map(async (keeper, place) => ({ keeper, first: place * each, ...(await connect(port)) })),
  );
  const [first] = doors;
  const waits = [];

  await Promise.all(
    doors.slice(0, -OFFLINE_DEVICES).map(async ({ keeper, first, send }) => {
      const asks = times(each, (turn) =>
        request('POST', '/admissions', { cookie: keeper.cookie, body: scan(keeper, first + turn, false) }),
      );

      for (const ask of asks) waits.push(await timed(() => send(ask)));
    }),
  );

  const backlogs = doors.slice(-OFFLINE_DEVICES).map(({ keeper, first, send }) => {
    const entries = [...times(each, (turn) => first + turn), ...times(SEEN_TWICE, (turn) => turn)].map((number) =>
      scan(keeper, number, true),
    );

    return {
      send,
      batches: chunks(entries, 500).map((entries) =>
        request('POST', '/entries', { cookie: keeper.cookie, body: { entries } }),
      ),
    };
  });
  const backlog = await timed(() =>
    Promise.all(
      backlogs.map(async ({ send, batches }) => {
        for (const batch of batches) await send(batch);
      }),
    ),
  );

  const [{ admitted }] = (await first.json(request('GET', '/doors', first.keeper))).sittings;
  if (admitted !== EVENT_SIZE) throw new Error(`${admitted} were counted, and ${EVENT_SIZE} came.`);
  for (const { socket } of doors) socket.destroy();

  const tenth = waits.length / 10;
  const [early, late] = [waits.slice(tenth, 2 * tenth), waits.slice(-2 * tenth, -tenth)].map((some) =>
    percentile(some, 0.5),
  );

  return {
    'answer, p50 ms': Math.round(percentile(waits, 0.5)),
    'answer, p99 ms': Math.round(percentile(waits, 0.99)),
    'late answers to early ones': Number((late / early).toFixed(2)),
    'both backlogs, ms': Math.round(backlog),
    counted: admitted,
  };
}
