import { expect, it } from 'vitest';
import { addMinutes } from '#core/time';
import { decideRoll } from '#features/marks/domain';
import { DEFAULT_POLICY } from '#features/methods/domain';
import { closeRoll, setStatus } from '#features/roll/domain';
import { beginTaps, tapCard } from './tap';

const START = '2026-03-02T08:00:00.000Z';
const session = { id: 's', classId: 'c', groupId: null, startsAt: START, endsAt: addMinutes(START, 50) };

function door({ recordsExits = false, offersLate = true } = {}) {
  const entries = [];
  let serial = 0;

  function act(minute, action) {
    const said = action({
      session,
      roll: decideRoll(entries),
      at: addMinutes(START, minute),
      newId: () => `id-${1000 + serial++}`,
    });
    entries.push(...said);

    return said.map(({ kind }) => kind);
  }

  const begin = (minute) => act(minute, beginTaps(['ana', 'bo'], DEFAULT_POLICY, { offersLate }));
  begin(0);

  return {
    act,
    begin,
    tap: (minute) => act(minute, tapCard({ personId: 'ana', card: 'chip:01020304', salt: 'salt', recordsExits })),
    standing: (id = 'ana') => decideRoll(entries).standings.get(id),
  };
}

it('takes the first tap, and leaves absent whoever has none', () => {
  const { tap, standing } = door();

  expect([tap(1), tap(30)]).toEqual([['mark'], []]);
  expect(standing()).toMatchObject({
    status: 'present',
    marks: [{ method: 'card', basis: 'scan' }, { basis: 'start' }],
  });
  expect(standing('bo')).toMatchObject({ status: 'absent', marks: [{ basis: 'start' }] });
});

it('takes the second tap for the exit, but not straight after the first, and the third for nothing', () => {
  const { tap, standing } = door({ recordsExits: true });

  expect([tap(1), tap(1.5), tap(40), tap(45)]).toEqual([['mark'], [], ['stay'], []]);
  expect(standing().stays[0]).toMatchObject({ enteredAt: addMinutes(START, 1), leftAt: addMinutes(START, 40) });
});

it.each([
  [true, 'late'],
  [false, 'present'],
])('counts a tap after ten minutes by whether late marks are offered: %s', (offersLate, status) => {
  const { tap, standing } = door({ offersLate });
  tap(12);

  expect(standing().status).toBe(status);
});

it("lifts a teacher's earlier absence, and gives way to a later one", () => {
  const { act, tap, standing } = door();

  act(1, setStatus('ana', 'absent'));
  tap(2);
  expect(standing().status).toBe('present');
  act(3, setStatus('ana', 'absent'));
  expect(standing().status).toBe('absent');
});

it('refuses a tap on a closed roll until the teacher starts again', () => {
  const { act, begin, tap } = door();
  act(5, closeRoll(['ana', 'bo'], 'absent'));

  expect(() => tap(6)).toThrow(expect.objectContaining({ code: 'check-in-closed' }));
  begin(7);
  expect(tap(8)).toEqual(['mark']);
});
