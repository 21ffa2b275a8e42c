import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MINUTE, toInstant } from '#core/time';
import { beginCheckIn } from '#features/check-in/domain';
import { decideRoll } from '#features/marks/domain';
import { DEFAULT_POLICY } from '#features/methods/domain';
import { closeRoll, setStatus, voidRoll } from '#features/roll/domain';
import { beaconSession, START } from '#test/radio-class';
import { isInNow, presenceOf } from './spans';
import { tracker } from './tracker';

const at = (minute) => toInstant(START + minute * MINUTE);
const session = { id: 's', classId: 'c', groupId: null, startsAt: at(0), endsAt: at(50) };
const newId = () => crypto.randomUUID();
const begin = beginCheckIn(['ana'], { ...DEFAULT_POLICY, methods: ['beacon'], rounds: null });

/** After the teacher's actions, each at its minute. */
function standingOf(spans, actions = [[0, begin]]) {
  const entries = spans.map((span) => presenceOf(span, { id: newId(), sessionId: 's', personId: 'ana' }));
  for (const [minute, action] of actions)
    entries.push(...action({ session, roll: decideRoll(entries), at: at(minute), newId }));

  return decideRoll(entries).standings.get('ana');
}

const span = (from, until, isIn = true) => ({ from: START + from * MINUTE, until: START + until * MINUTE, isIn });

describe('a phone that listens', () => {
  const leavesAt = (minute) => async (phone, wait) => {
    await wait(minute);
    phone.metres = 1000;
    phone.wallsDb = 10;
  };

  it.each([
    [60, 'attended', 'present'],
    [30, 'nearly', 'late'],
    [10, 'absent', 'absent'],
  ])('and leaves at minute %i is %s, though another beacon is near', async (minute, outcome, status) => {
    const { spans } = await beaconSession({ during: leavesAt(minute) });
    const standing = standingOf(spans);

    expect(standing).toMatchObject({ status, trace: { outcome, unknownMinutes: 0 } });
    expect(Math.abs(standing.trace.minutes - Math.min(minute, 50))).toBeLessThan(1);
  });

  it('bridges a minute and a half, and not five', async () => {
    const away = (minutes) => async (phone, wait) => {
      await wait(20);
      phone.wallsDb = 80;
      await wait(minutes);
      phone.wallsDb = 0;
    };
    const minutesWith = async (gap) => standingOf((await beaconSession({ during: away(gap) })).spans).trace.minutes;

    expect(await minutesWith(1.5)).toBe(50);
    expect(await minutesWith(5)).toBeCloseTo(44.6, 0);
  });

  it('is outside where the beacon is heard through a wall', async () => {
    const { spans } = await beaconSession({ during: (phone) => Object.assign(phone, { wallsDb: 22 }) });

    expect(standingOf(spans).trace.minutes).toBe(0);
  });

  it('leaves a broken trace when Bluetooth goes off, and says so', async () => {
    const { spans, reports } = await beaconSession({
      during: (phone, wait) => wait(15).then(() => Object.assign(phone, { failure: 'InvalidStateError' })),
    });

    expect(standingOf(spans)).toMatchObject({ status: null, trace: { outcome: 'undecided' } });
    expect(reports.at(-1).error.name).toBe('InvalidStateError');
  });

  it('has its radio on for a fifth of the session, and stops with it', async () => {
    const { phone, endedAt } = await beaconSession({});

    expect([phone.onMs, endedAt]).toEqual([10 * MINUTE, START + 50 * MINUTE]);
  });
});

it('whatever a phone hears and however long it sleeps, its spans run forward and never overlap', () => {
  const burst = fc.record({ pause: fc.oneof(fc.constant(24_000), fc.nat(600_000)), isIn: fc.boolean() });

  fc.assert(
    fc.property(fc.array(burst, { maxLength: 60, size: 'max' }), (bursts) => {
      const trace = tracker(0);
      let now = 0;
      const spans = bursts.flatMap(({ pause, isIn }) => {
        now += pause + 6000;
        return trace.note({ from: now - 6000, until: now, isIn });
      });
      const times = [...spans, ...trace.finish(now)].flatMap(({ from, until }) => [from, until]);

      expect([0, ...times, now]).toEqual([0, ...times, now].sort((a, b) => a - b));
    }),
    { seed: 8 },
  );
});

describe('a trace', () => {
  it('gives no status until the teacher begins a check-in by beacon, which may be afterwards', () => {
    expect(standingOf([span(0, 50)], []).status).toBeNull();
    expect(standingOf([span(0, 50)], [[120, begin]]).status).toBe('present');
  });

  it('counts overlaps once, and nothing outside the session', () => {
    expect(standingOf([span(-60, 20), span(10, 30), span(30, 50, false), span(50, 90)]).trace).toMatchObject({
      minutes: 30,
      percent: 60,
      outcome: 'nearly',
    });
  });

  it('is undecided only where the unknown minutes could change it', () => {
    const outcomes = [[span(0, 40)], [span(0, 30)], [span(0, 5), span(5, 45, false)], [span(0, 5, false)]].map(
      (spans) => standingOf(spans).trace.outcome,
    );

    expect(outcomes).toEqual(['attended', 'undecided', 'absent', 'absent']);
  });

  it("gives way to the teacher's hand, and is measured up to an early close", () => {
    expect(
      standingOf(
        [span(0, 50)],
        [
          [0, begin],
          [10, setStatus('ana', 'absent')],
        ],
      ).status,
    ).toBe('absent');
    expect(
      standingOf(
        [span(0, 20)],
        [
          [0, begin],
          [22, closeRoll(['ana'], 'absent')],
        ],
      ).status,
    ).toBe('present');
  });

  it('outlasts a roll that is deleted and begun again', () => {
    expect(
      standingOf(
        [span(0, 50)],
        [
          [0, begin],
          [40, voidRoll],
          [41, begin],
        ],
      ).status,
    ).toBe('present');
  });

  it('says who is in now, until the phone falls silent', () => {
    const { presences } = standingOf([span(0, 5, false), span(5, 10)]);

    expect([isInNow(presences, at(14)), isInNow(presences, at(20))]).toEqual([true, false]);
  });
});
