import { useTranslation } from 'react-i18next';
import { v7 as newId, v4 as randomSalt } from 'uuid';
import { isInClassOn, type Member } from '#features/classes/domain';
import { methodProblem, type Position, statusOnArrival } from '#features/methods/domain';
import { Avatar } from '#features/people/browser';
import { act, type Lesson } from '#features/roll/browser';
import { deviceNow } from '#features/sync/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { arrivalMark, examinePass, hasArrived } from '../domain';
import type { Outcome } from './outcome';

/** Seen by a camera that stands there, or given by a phone that touched the reader. */
type Way = { position?: Position } | 'touch';

/** `again` sees to someone who is in already. */
type AdmitPass = (pass: string, way: Way, again?: (person: Member) => Promise<Outcome>) => Promise<Outcome>;

export function useAdmitPass({ session, carried, roll }: Lesson): AdmitPass {
  const { t } = useTranslation('check-in');
  const formats = useFormats();

  return async (pass, way, again) => {
    const [checkIn] = roll.checkIns;
    if (!checkIn) throw methodProblem('check-in-closed');

    // A phone that touches is a card, which any check-in takes, and has shown where it is.
    const isTouch = way === 'touch';
    const [at, position] = [deviceNow(), isTouch ? undefined : way.position];
    const terms = isTouch ? { ...checkIn.terms, methods: ['pass' as const] } : checkIn.terms;
    const { personId, round, ...doubts } = await examinePass(pass, {
      checkIn: { ...checkIn, terms },
      keys: carried.keys,
      at,
      position,
    });
    const flags = doubts.flags?.filter((flag) => !isTouch || flag !== 'no-position') ?? [];

    const person = carried.members.find((member) => member.id === personId && isInClassOn(member, session.day));
    if (!person) throw methodProblem('pass-unknown');

    const claim = { id: newId(), sessionId: session.id, personId, at, round, flags, checkInId: checkIn.id };
    const evidence = { salt: randomSalt(), pass, position };
    const { statements } = await act(session, ({ roll, staffId }) =>
      hasArrived(roll, personId, checkIn, round) ? [] : [arrivalMark({ ...claim, staffId, method: 'pass', evidence })],
    );

    const about = { title: person.name, picture: <Avatar person={person} size={58} /> };
    if (statements.length === 0) return again?.(person) ?? { kind: 'doubtful', ...about, text: t('alreadyIn') };

    const result = round === null ? formats.status(statusOnArrival(checkIn, at)) : t('round', { round });
    return {
      kind: flags.length > 0 ? 'doubtful' : 'accepted',
      ...about,
      text: dotted(result, ...flags.map((flag) => t(`flags.${flag}`))),
    };
  };
}
