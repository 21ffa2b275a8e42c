import { ActionIcon, Checkbox, Group, Text, Title } from '@mantine/core';
import { IconCalendarOff, IconFlag, IconStar, IconStarFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { showCode } from '#core/typed-code';
import { CertificateButton } from '#features/certificates/browser';
import { EventCard } from '#features/events/browser';
import { useGoalText } from '#features/programmes/browser';
import { passLink } from '#features/programmes/domain';
import { serverOrigin } from '#platform/browser/shell';
import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import { Card, EmptyState, Figure, Meter, QrCode, useCommand } from '#platform/browser/ui';
import type { Visit } from '../domain';
import { api } from './api';
import type { KeptPass } from './kept-pass';
import styles from './visits.module.css';

function certificateOf(code: string, subjectId: string): Promise<File> {
  return api.call('POST /pass/certificate', { body: { code, subjectId, language: currentLanguage() } });
}

export function PassTab({ code, state: { score, campaign, earned } }: KeptPass): ReactNode {
  const { t } = useTranslation('visits');
  const [formats, goalText] = [useFormats(), useGoalText()];
  const goal = campaign && goalText(campaign);

  return (
    <>
      <Card>
        <div className={styles.pass}>
          <QrCode
            text={passLink(serverOrigin() ?? location.origin, code)}
            label={t('showAtDoor')}
            size="min(100%, 260px)"
          />
          <Text ff="monospace">{showCode(code)}</Text>
          <Text size="sm" c="dimmed">
            {t('showAtDoor')}
          </Text>
        </div>
      </Card>
      <Card>
        {campaign && (
          <div>
            <Title order={2}>{campaign.name}</Title>
            <Text size="sm" c="dimmed">
              {dotted(formats.days(campaign.firstDay, campaign.lastDay), goal)}
            </Text>
          </div>
        )}
        <Group gap="0 28px">
          <Figure value={formats.number(score.visits)}>{t('visits', { count: score.visits })}</Figure>
          <Figure value={formats.number(score.points)}>{t('points', { count: score.points })}</Figure>
        </Group>
        {goal && (
          <Meter
            label={goal}
            most={1}
            value={Math.max(
              score.visits / (campaign.visitsNeeded ?? Infinity),
              score.points / (campaign.pointsNeeded ?? Infinity),
            )}
          />
        )}
        {earned.map(({ id, name }) => (
          <CertificateButton key={id} issue={() => certificateOf(code, id)} label={t('certificateOf', { name })} />
        ))}
      </Card>
    </>
  );
}

export function ComingTab({ code, state: { coming, zone } }: KeptPass): ReactNode {
  const { t } = useTranslation(['visits', 'events']);
  const run = useCommand();
  if (coming.length === 0) return <EmptyState icon={IconCalendarOff} title={t('events:none.coming')} />;

  return coming.map((event) => (
    <EventCard key={event.id} event={event} zone={zone}>
      {!event.cancelled && (
        <Checkbox
          label={t('signUp')}
          description={t('signUpHint')}
          checked={event.isSignedUp}
          onChange={() =>
            run(() =>
              api.call('PUT /pass/sign-up', { body: { code, eventId: event.id, isSignedUp: !event.isSignedUp } }),
            )
          }
        />
      )}
    </EventCard>
  ));
}

function Stars({ code, visit: { eventId, name, stars: given } }: { code: string; visit: Visit }): ReactNode {
  const { t } = useTranslation('visits');
  const run = useCommand();

  return (
    <fieldset className={styles.stars} aria-label={t('rate', { name })}>
      {[1, 2, 3, 4, 5].map((stars) => (
        <ActionIcon
          key={stars}
          color="indigo"
          aria-label={t('stars', { count: stars })}
          aria-pressed={stars === given}
          onClick={() => run(() => api.call('PUT /pass/rating', { body: { code, eventId, stars } }))}
        >
          {stars <= (given ?? 0) ? <IconStarFilled aria-hidden /> : <IconStar aria-hidden />}
        </ActionIcon>
      ))}
    </fieldset>
  );
}

export function HistoryTab({ code, state: { history, zone } }: KeptPass): ReactNode {
  const { t } = useTranslation('visits');
  const formats = useFormats();
  if (history.length === 0) return <EmptyState icon={IconFlag} title={t('noVisits')} text={t('noVisitsHint')} />;

  return history.map((visit) => (
    <Card key={visit.eventId}>
      <div>
        <Title order={2}>{visit.name}</Title>
        <Text size="sm" c="dimmed">
          {dotted(formats.moment(visit.at, zone), visit.kind, t('counts.points', { count: visit.points }))}
        </Text>
      </div>
      <Stars code={code} visit={visit} />
      {visit.givesCertificate && (
        <CertificateButton
          variant="default"
          issue={() => certificateOf(code, visit.eventId)}
          label={t('certificate')}
        />
      )}
    </Card>
  ));
}
