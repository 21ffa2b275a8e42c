import { Button } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v4 as randomSalt } from 'uuid';
import { dayAt } from '#core/time';
import { type Outcome, useOutcome } from '#features/check-in/browser';
import { OBJECTIONS, type Objection } from '#features/marks/domain';
import { participantWords } from '#features/participants/browser';
import { type Details, mergeDetails, readDocument, showNumber, type Visitor } from '#features/participants/domain';
import { deviceNow, keepAdmission, type LocalStore, localStore, signNow, useLinkStatus } from '#features/sync/browser';
import { isProblem } from '#platform/browser/api';
import { useViewer } from '#platform/browser/state';
import { currentLanguage, dotted, errorText, useFormats } from '#platform/browser/text';
import { type DoorSitting, type Doors, remarkTexts } from '../domain';
import { api } from './api';
import { type Desk, type LetIn, letIn, type OwnAdmission } from './let-in';

export async function ownAdmissions({ entries }: LocalStore, sessionId: string): Promise<OwnAdmission[]> {
  return (await entries.where({ sessionId }).toArray()).filter(
    (entry): entry is OwnAdmission => entry.kind === 'admission' && entry.state !== 'refused',
  );
}

const REREAD_MS = 10_000;

/** What the operator has set for the next person. */
export interface Intake {
  details: Details;
  consentText?: string;
}

/** The panel with the last answer, and the way to let in whoever a text names. */
export function useAdmitting(
  doors: Doors,
  sitting: DoorSitting,
): [ReactNode, (text: string, intake: Intake) => Promise<void>] {
  const { t } = useTranslation('door');
  const { zone } = useViewer().site;
  const [formats, { state }] = [useFormats(), useLinkStatus()];
  const [panel, attempt] = useOutcome(t('refused'));
  const [refused, setRefused] = useState<{ visitor: Visitor; overrides: Objection[] }>();
  // A reader doesn't wait for the answer to its last scan.
  const queue = useRef(Promise.resolve());

  const last = useRef<{ text: string; intake: Intake; at: number }>(undefined);

  const accepted = t('accepted', {
    types: doors.settings.types.map((type) => participantWords().types[type]).join(', '),
  });
  const desk: Desk = {
    ...{ doors, sitting, zone, now: deviceNow, keep: keepAdmission },
    own: () => ownAdmissions(localStore(), sitting.id),
    ask:
      state === 'offline'
        ? undefined
        : async (admission) => api.call('POST /admissions', { body: await signNow(admission) }),
  };

  function describe(
    { at, name, remarks, isRepeat, isOffline }: LetIn,
    visitor: Visitor,
    overrides: Objection[],
  ): Outcome {
    const isDoubtful = isRepeat || remarks.some((remark) => !overrides.some((one) => one === remark));
    const who = name ?? (visitor.type === 'pass' ? t('aPass') : showNumber(visitor));

    return {
      kind: isDoubtful ? 'doubtful' : 'accepted',
      title: t(isRepeat ? 'alreadyIn' : 'admitted', { time: formats.exactTime(at, zone) }),
      text: dotted(
        who,
        ...remarkTexts({ remarks, overrides }, currentLanguage()),
        isOffline && !isRepeat && t('savedHere'),
      ),
    };
  }

  async function decide(visitor: Visitor | undefined, overrides: Objection[]): Promise<Outcome> {
    setRefused(undefined);
    if (!visitor) return { kind: 'refused', title: t('objections.invalid'), text: t('noNumber') };

    try {
      return describe(await letIn(desk, visitor, overrides), visitor, overrides);
    } catch (error) {
      const objection = OBJECTIONS.find((one) => isProblem(error, `door-${one}`));
      if (!objection) throw error;

      setRefused({ visitor, overrides: [...overrides, objection] });

      return {
        kind: 'refused',
        title: t(`objections.${objection}`),
        text: dotted(
          visitor.type !== 'pass' && showNumber(visitor),
          objection === 'invalid' && visitor.type !== 'pass' ? accepted : errorText(error),
        ),
      };
    }
  }

  function inTurn(visitor: Visitor | undefined, overrides: Objection[]): Promise<void> {
    queue.current = queue.current.then(() => attempt(() => decide(visitor, overrides)));

    return queue.current;
  }

  function admit(text: string, typed: Intake): Promise<void> {
    // A camera reads a document again while it is held up, by when the form has been cleared.
    const isUntouched = typed.consentText && !Object.values(typed.details).some(Boolean);
    const isAgain = isUntouched && last.current?.text === text && performance.now() - last.current.at < REREAD_MS;
    const intake = (isAgain && last.current?.intake) || typed;
    const { details, consentText } = intake;
    last.current = { text, intake, at: performance.now() };

    const reading = readDocument(text, doors.settings.pattern, dayAt(deviceNow(), zone));
    const personal = reading?.type !== 'pass' && { consentText, details: mergeDetails(details, reading?.details) };

    return inTurn(reading && { ...reading, ...personal, salt: randomSalt() }, []);
  }

  const answer = (
    <>
      {panel}
      {refused && (
        <Button variant="default" onClick={() => inTurn(refused.visitor, refused.overrides)}>
          {t('override')}
        </Button>
      )}
    </>
  );

  return [answer, admit];
}
