import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '#core/text';
import { isInClassOn } from '#features/classes/domain';
import type { CheckIn } from '#features/marks/domain';
import { readPass, statusOnArrival } from '#features/methods/domain';
import { Avatar } from '#features/people/browser';
import { act, type Lesson } from '#features/roll/browser';
import { setStatus } from '#features/roll/domain';
import { deviceNow } from '#features/sync/browser';
import { NfcNotice, Scanner, useCards, usePosition } from '#platform/browser/hardware';
import { dotted, useFormats } from '#platform/browser/text';
import { Notice } from '#platform/browser/ui';
import { useAdmitPass } from './admit-pass';
import { type Outcome, useOutcome } from './outcome';
import { reportScanFailure } from './report-failure';
import { TypingField } from './typing-field';

export function PassScanner({ lesson, checkIn }: { lesson: Lesson; checkIn: CheckIn }): ReactNode {
  const { t } = useTranslation('check-in');
  const formats = useFormats();
  const { position, error } = usePosition(true);
  const [panel, attempt] = useOutcome(t('refused'));

  const { session, carried } = lesson;
  const members = carried.members.filter((member) => isInClassOn(member, session.day));
  const admitPass = useAdmitPass(lesson);

  function admit(pass: string, way: Parameters<typeof admitPass>[1] = { position }): Promise<Outcome> {
    return admitPass(pass, way).catch((error) => {
      reportScanFailure(session.id, deviceNow(), error);
      throw error;
    });
  }

  /** A reader that types like a keyboard sends a pass. Anything else is a person to mark by hand. */
  async function type(text: string): Promise<Outcome> {
    if (readPass(text)) return admit(text);

    const byId = members.filter(({ externalId }) => externalId === text);
    const [person, another] = byId.length > 0 ? byId : members.filter(({ name }) => matchesSearch(name, text));
    if (!person || another)
      return { kind: 'refused', title: t('refused'), text: t(person ? 'severalMatch' : 'nobodyMatches', { text }) };

    const status = checkIn.terms.rounds ? 'present' : statusOnArrival(checkIn, deviceNow());
    await act(session, setStatus(person.id, status));

    return {
      kind: 'accepted',
      title: person.name,
      picture: <Avatar person={person} size={58} />,
      text: dotted(formats.status(status), t('byHand')),
    };
  }

  useCards(({ text = '', typed }) => attempt(() => (typed ? type(typed) : admit(text, 'touch'))));

  return (
    <>
      {panel}
      <NfcNotice />
      <Scanner
        label={t('scanPasses')}
        onScan={(text) => attempt(() => admit(text))}
        fallback={
          <TypingField label={t('typePerson')} verb={t('mark')} onEnter={(text) => attempt(() => type(text))} />
        }
      />
      {error !== undefined && <Notice tone="grey">{t('noOwnPosition')}</Notice>}
    </>
  );
}
