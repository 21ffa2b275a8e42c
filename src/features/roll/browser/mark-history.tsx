import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { happenedAt, isDefault, latestFirst, type OfKind, personOf } from '#features/marks/domain';
import { hoursOf } from '#features/sessions/domain';
import type { LocalEntry } from '#features/sync/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row, Section, StatusTag } from '#platform/browser/ui';
import { marksAfterClosing } from '../domain';
import type { RollView } from './read-roll';

type Personal = OfKind<'mark' | 'note' | 'stay' | 'excuse', LocalEntry>;

/** Everything ever said about one person in this session: who said it, when and how. */
export function MarkHistory({ view, personId }: { view: RollView; personId: string }): ReactNode {
  const { t } = useTranslation('roll');
  const formats = useFormats();
  const { zone } = view.session;

  const entries = view.entries
    .filter(
      (entry): entry is Personal =>
        personOf(entry) === personId && entry.kind !== 'review' && entry.kind !== 'presence',
    )
    .sort(latestFirst);
  const standing = view.roll.standings.get(personId);
  const unsealed = marksAfterClosing(view.roll);
  if (entries.length === 0) return null;

  function stayText({ enteredAt, leftAt, hours }: OfKind<'stay'>): string {
    const moment = (at: string | null, key: 'entry' | 'exit'): string | null =>
      at && `${t(key)} ${formats.time(at, zone)}`;

    return (
      dotted(
        moment(enteredAt, 'entry'),
        moment(leftAt, 'exit'),
        !!hours && t('hoursOf', { hours, total: hoursOf(view.session, view.carried.hourMinutes) }),
      ) || t('timesCleared')
    );
  }

  function what(entry: Personal): string {
    if (entry.kind === 'note') return entry.note ? `“${entry.note.text}”` : t('history.noteRemoved');

    if (entry.kind === 'excuse') return t(entry.status ? 'excuseGranted' : 'excuseWithdrawn');
    if (entry.kind === 'stay') return stayText(entry);

    return entry.method === 'roll' ? t(`history.basis.${entry.basis}`) : t(`history.method.${entry.method}`);
  }

  function fate(entry: Personal): string | false {
    if (!view.roll.entries.includes(entry)) return t('history.voided');
    if (entry.kind !== 'mark') return false;
    if (standing?.arrivals.some(({ mark, counts }) => mark === entry && !counts)) return t('history.notApproved');
    if (standing?.trace && isDefault(entry) && standing.marks.includes(entry)) return t('history.outweighed');
    if (entry === standing?.marks[0] && standing.marked === standing.status) return t('history.counts');

    return t(standing?.marks.includes(entry) ? 'history.outweighed' : 'history.corrected');
  }

  function arrival({ state, receivedAt }: Personal): string {
    if (state === 'queued') return t('onDevice');

    return receivedAt ? t('history.arrived', { moment: formats.moment(receivedAt, zone) }) : t('onServer');
  }

  return (
    <Section
      title={t('history.title')}
      hint={standing?.trace && t('history.trace', { count: Math.round(standing.trace.minutes) })}
    >
      <List>
        {entries.map((entry) => (
          <Row
            key={entry.id}
            title={dotted(what(entry), fate(entry), unsealed.includes(entry) && t('history.afterClosing'))}
            detail={
              <>
                {dotted(entry.actorName, formats.moment(happenedAt(entry), zone))}
                <br />
                {entry.kind !== 'note' && entry.note && (
                  <>
                    {t('time.because', entry.note)}
                    <br />
                  </>
                )}
                {dotted(
                  arrival(entry),
                  entry.deliveredLate && t('deliveredLate'),
                  entry.signed !== undefined && t(entry.signed ? 'history.signed' : 'history.vouched'),
                )}
              </>
            }
            tag={
              (entry.kind === 'mark' || (entry.kind === 'excuse' && entry.status)) && (
                <StatusTag status={entry.status} />
              )
            }
          />
        ))}
      </List>
    </Section>
  );
}
