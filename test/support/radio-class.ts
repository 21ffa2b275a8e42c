import { generateKeyPairSync, randomBytes, randomUUID, sign } from 'node:crypto';
import { signedBytes } from '#core/signature';
import { MINUTE, toInstant } from '#core/time';
import { DEFAULT_POLICY } from '#features/methods/domain';
import { attendRounds, runDesk } from '#features/nearby/domain';
import { watchRoom } from '#features/presence/domain';
import { isSignedBy } from '#platform/server/context';
import { seededRandom } from '../../src/features/demo/server/random';
import { createAir, iBeaconBytes, virtualClock } from './air';

export const START = Date.parse('2026-03-02T08:00:00Z');

// WebCrypto works in other threads, which virtual time would run away from.
const verify = async (publicKey, signed) => isSignedBy(publicKey, signed);

function keyFor(purpose) {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const id = randomUUID();

  return {
    key: {
      id,
      personId: id,
      revokedAt: null,
      publicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64url'),
    },
    signer: {
      keyId: id,
      sign: async (text) =>
        sign('sha256', signedBytes(purpose, text), { key: privateKey, dsaEncoding: 'ieee-p1363' }).toString(
          'base64url',
        ),
    },
  };
}

/** A teacher's phone that has just begun a check-in by Bluetooth, in virtual time. */
export function radioClass({ seed = 1, air: changes, rounds = 1, system } = {}) {
  const [clock, random] = [virtualClock(START), seededRandom(seed)];
  const air = createAir(clock, random, changes);
  const [classId, teacher, keys, admitted] = [randomUUID(), keyFor('acknowledgement'), [], []];
  const phone = air.phone({ system });
  const never = () => new AbortController().signal;

  const terms = { ...DEFAULT_POLICY, methods: ['radio'], rounds: { ...DEFAULT_POLICY.rounds, count: rounds } };
  const checkIn = {
    id: randomUUID(),
    sessionId: randomUUID(),
    at: toInstant(START),
    until: toInstant(START + (50 * rounds - 45) * MINUTE),
    terms,
  };

  const host = {
    ...{ radio: phone.radio, clock, randomBytes, classId, verify, signer: teacher.signer },
    read: async () => ({ checkIn, keys }),
    async admit(admission) {
      if (admitted.some(({ personId, round }) => personId === admission.personId && round === admission.round))
        return false;

      return admitted.push(admission) > 0;
    },
    onServing() {},
    onRefusal() {},
  };
  const desk = runDesk(host, never());

  function student(place, ownClass) {
    const own = Object.assign(air.phone({ metres: 4, ...place }), keyFor('radio'), { answers: [], setbacks: [] });
    const classes = [{ id: classId, minimumRssi: terms.radioMinimumRssi, teacherKeys: [teacher.key], ...ownClass }];
    const attendee = {
      radio: own.radio,
      clock,
      random,
      classes,
      signer: own.signer,
      verify,
      onSetback: ({ code }) => own.setbacks.push(code),
    };

    keys.push(own.key);
    own.join = (minutes = 6) =>
      attendRounds(
        attendee,
        { from: clock.now(), until: clock.now() + minutes * MINUTE },
        async (answer) => void own.answers.push({ ...answer, afterMs: clock.now() - START }),
        never(),
      );

    return own;
  }

  return { clock, air, random, phone, host, desk, checkIn, teacher, keys, admitted, student };
}

const BEACON_UUID = 'ad50b0b0-1111-4222-8333-444455556666';

/** A student's phone through one session with a beacon. `during` may move it, or switch its Bluetooth off. */
export async function beaconSession({ minutes = 50, seed = 1, minimumRssi = -85, during }) {
  const clock = virtualClock(START);
  const air = createAir(clock, seededRandom(seed), { advertisingMs: 1000 });
  const [phone, spans, reports] = [air.phone({ metres: 5 }), [], []];

  air.beacon(iBeaconBytes(BEACON_UUID, 1, 2));
  air.beacon(iBeaconBytes(BEACON_UUID, 1, 3), { metres: 1000 });
  void during?.(phone, (wait) => clock.sleep(wait * MINUTE));

  const beacons = [{ identity: `${BEACON_UUID}:1:2`, ephemeral: null, minimumRssi }];
  const watch = { radio: phone.radio, clock, beacons, startsAt: START, endsAt: START + minutes * MINUTE };
  await clock.run(
    watchRoom(
      { ...watch, save: async (some) => void spans.push(...some), report: (state) => reports.push(state) },
      new AbortController().signal,
    ),
  );

  return { phone, spans, reports, endedAt: clock.now() };
}
