import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v7 as newId, v4 as randomSalt } from 'uuid';
import type { CardReading } from '#core/card-reading';
import type { Instant } from '#core/time';
import { readerKind } from '#features/cards/browser';
import { type CardIndex, cardProblem, type Identity, identify, keysOf, keyToIssue } from '#features/cards/domain';
import { type Outcome, useAdmitPass, useOutcome } from '#features/check-in/browser';
import { isInClassOn, type Member } from '#features/classes/domain';
import { decideRoll, markProblem } from '#features/marks/domain';
import { comingWindow, readPass } from '#features/methods/domain';
import { Avatar } from '#features/people/browser';
import { act, isPastEditing, type Lesson } from '#features/roll/browser';
import { about } from '#features/roll/domain';
import { deviceNow, queueChange } from '#features/sync/browser';
import { useCards } from '#platform/browser/hardware';
import { dotted, useFormats } from '#platform/browser/text';
import { meaningOfTap, tapCard } from '../domain';

export interface Tapping {
  /** Says how the last tap went. */
  panel: ReactNode;
  /** Gives the last unknown card to someone, and counts it as their tap. Nothing while there is no such card. */
  assign?(person: Member): Promise<void>;
}

export interface TappingOptions {
  holders: CardIndex;
  /** Staff are at the screen, and not only pupils. */
  isStaffed: boolean;
  /** What the panel shows between taps. */
  resting: ReactNode;
  /** Sees the holder of a card who is not in the class, and says whether it has seen to them. */
  onStranger?(personId: string): boolean;
}

/** Turns the cards that any reader sees into marks. It needs no network. */
export function useTapping(lesson: Lesson, { holders, isStaffed, resting, onStranger }: TappingOptions): Tapping {
  const { t } = useTranslation('taps');
  const formats = useFormats();
  const [panel, attempt] = useOutcome(t('refused'), resting);
  const admitPass = useAdmitPass(lesson);
  const { session, carried, roll } = lesson;
  const { members, recordsTimes: recordsExits } = carried;

  // Only the last tap, and only one that staff saw, so that nobody is given another's card.
  const [unknown, setUnknown] = useState<CardReading>();
  const [firstSeen] = useState(() => new Map<string | undefined, Instant>());
  if (unknown && !isStaffed) setUnknown(undefined);

  async function admit(person: Member, card: string, tappedAt?: Instant): Promise<Outcome> {
    if (isPastEditing(lesson)) throw markProblem('edit-time-over');

    const tap = tapCard({ personId: person.id, card, salt: randomSalt(), recordsExits });
    const { statements, before } = await act(
      session,
      about(person.id, (desk) => tap({ ...desk, at: tappedAt ?? desk.at })),
    );
    const at = statements[0]?.at ?? deviceNow();
    const meaning = meaningOfTap({ roll: before, at }, person.id, recordsExits);
    const { status } = decideRoll([...before.entries, ...statements]).standings.get(person.id) ?? {};
    const word = meaning === 'entry' ? status && formats.status(status) : t(`meanings.${meaning}`);

    return {
      kind: statements.length > 0 ? 'accepted' : 'doubtful',
      title: person.name,
      text: dotted(word, statements.length > 0 && formats.time(at, session.zone)),
      picture: <Avatar person={person} size={58} />,
    };
  }

  async function admitPhone(pass: string, { isSeen }: CardReading): Promise<Outcome> {
    if (isPastEditing(lesson)) throw markProblem('edit-time-over');

    // A later tap is an exit or nothing, and neither names a card.
    return admitPass(pass, isSeen ? {} : 'touch', (person) => admit(person, ''));
  }

  async function refuse(
    refusal: Identity['refusal'] | 'card-not-in-class' = 'card-not-in-class',
    key?: string,
  ): Promise<never> {
    if (refusal !== 'card-unreadable')
      await queueChange({ id: newId(), kind: 'refused-card', classId: carried.id, refusal, key, at: deviceNow() });

    throw cardProblem(refusal);
  }

  useCards((reading) => {
    const said = reading.text ?? reading.typed ?? '';
    if (readPass(said)) return void attempt(() => admitPhone(said, reading));

    const keys = keysOf(reading, readerKind());
    const { key, personId, refusal } = identify(holders, keys);
    const person = members.find((member) => member.id === personId && isInClassOn(member, session.day));
    const isUnknown = refusal === 'card-unknown';

    setUnknown(isUnknown ? reading : undefined);
    if (isUnknown && !firstSeen.has(keys[0]) && comingWindow(roll.checkIns[0], deviceNow())?.isOpen)
      firstSeen.set(keys[0], deviceNow());

    if (person && key) void attempt(() => admit(person, key));
    else if (!(personId && onStranger?.(personId))) void attempt(() => refuse(refusal, key ?? keys[0]));
  });

  /** Its owner came when the card was first refused, however long they then waited for the teacher. */
  async function assign(reading: CardReading, person: Member): Promise<void> {
    const key = keyToIssue(reading, readerKind());

    await queueChange({ id: newId(), kind: 'card', classId: carried.id, personId: person.id, key });
    setUnknown(undefined);
    await attempt(() => admit(person, key, firstSeen.get(key)));
  }

  return { panel, assign: unknown && ((person) => assign(unknown, person)) };
}
