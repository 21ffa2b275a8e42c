import { Button, Title } from '@mantine/core';
import { IconAlertTriangle, IconCopy, IconLock, IconQrcode } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STARTING_STATUSES } from '#features/classes/domain';
import { arrivalsToReview } from '#features/marks/domain';
import { deviceNow } from '#features/sync/browser';
import { Card, Notice, toastError } from '#platform/browser/ui';
import { restoreRoll } from '../domain';
import { act, start } from './act';
import type { ListedMember, RollView } from './read-roll';
import { StatusChoices } from './status-choices';

function StartCard({ view }: { view: RollView }): ReactNode {
  const { t } = useTranslation('roll');

  return (
    <Card>
      <Title order={2}>{t('startWith')}</Title>
      {view.hasLastHour && (
        <Button leftSection={<IconCopy size={18} aria-hidden />} onClick={() => start(view).catch(toastError)}>
          {t('copyLastHour')}
        </Button>
      )}
      <StatusChoices
        choices={[...STARTING_STATUSES, null]}
        label={(status) => t(`all.${status ?? 'unmarked'}`)}
        onChoose={(status) => start(view, status).catch(toastError)}
      />
    </Card>
  );
}

function CheckInNotice({ view: { session, carried, roll } }: { view: RollView }): ReactNode {
  const { t } = useTranslation('roll');
  const standings = [...roll.standings.values()];
  const broken = standings.filter(
    ({ trace, marks }) => trace?.outcome === 'undecided' && marks[0]?.basis !== 'hand' && session.endsAt < deviceNow(),
  );
  const count = standings.flatMap(arrivalsToReview).length + broken.length;
  const hasPresence = roll.entries.some(({ kind }) => kind === 'presence');
  if ((roll.checkIns.length === 0 && !hasPresence) || carried.isCover) return null;

  const action = (
    <Button
      variant="default"
      renderRoot={(props) => <Link {...props} to="/check-in/$sessionId" params={{ sessionId: session.id }} />}
    >
      {t('checkIn')}
    </Button>
  );

  return (
    <Notice tone={count > 0 ? 'yellow' : 'blue'} icon={IconQrcode} action={action}>
      {count > 0 ? t('toReview', { count }) : t('usesCheckIn')}
    </Notice>
  );
}

/** What stands above the list: how to start, and whatever is unusual about this roll. */
export function RollNotices({
  view,
  people,
  isLocked,
}: {
  view: RollView;
  people: ListedMember[];
  isLocked: boolean;
}): ReactNode {
  const { t } = useTranslation(['roll', 'common']);
  const { session, roll, lastVoid } = view;
  const disputed = people.filter(({ id }) => roll.standings.get(id)?.disputed).map(({ name }) => name);
  const isCopy = roll.entries.some((entry) => entry.kind === 'mark' && entry.basis === 'copy');

  const restore = lastVoid && !isLocked && (
    <Button variant="default" onClick={() => act(session, restoreRoll(lastVoid.id)).catch(toastError)}>
      {t('common:restore')}
    </Button>
  );

  return (
    <>
      {!roll.held && (session.cancelled || session.free) && <Notice tone="yellow">{t('calledOff')}</Notice>}
      {roll.state === 'none' && lastVoid && (
        <Notice tone="grey" action={restore}>
          {t('voidedBy', { name: lastVoid.actorName })}
        </Notice>
      )}
      {view.carried.isCover && <Notice>{t('covering')}</Notice>}
      {roll.state === 'none' && !isLocked && <StartCard view={view} />}
      {roll.state === 'open' && isCopy && <Notice icon={IconCopy}>{t('copied')}</Notice>}
      {roll.state === 'closed' && (
        <Notice tone="green" icon={IconLock}>
          {t('closed')}
        </Notice>
      )}
      <CheckInNotice view={view} />
      {disputed.length > 0 && (
        <Notice tone="orange" icon={IconAlertTriangle}>
          {t('disputes', { names: disputed.join(', ') })}
        </Notice>
      )}
    </>
  );
}
