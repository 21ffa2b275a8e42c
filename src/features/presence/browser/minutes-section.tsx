import { Button } from '@mantine/core';
import { IconBroadcast, IconHelp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATUSES } from '#core/status';
import { daysAfter, type Instant } from '#core/time';
import type { CheckIn, Standing } from '#features/marks/domain';
import { comingWindow } from '#features/methods/domain';
import { Avatar } from '#features/people/browser';
import { act, type Lesson, peopleOnRoll, StatusChoices } from '#features/roll/browser';
import { offered, setStatus } from '#features/roll/domain';
import { useNow } from '#features/sync/browser';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Dialog,
  List,
  Notice,
  Row,
  Section,
  StatusTag,
  Tag,
  toastError,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { isInNow } from '../domain';
import styles from './presence.module.css';

/** The session from left to right: in the room, away, and hatched where the phone said nothing. */
function Timeline({
  spans,
  checkIn: { startsAt, endsAt },
}: {
  spans: Standing['presences'];
  checkIn: CheckIn;
}): ReactNode {
  const share = (from: Instant, until: Instant): string =>
    `${(100 * (Date.parse(until) - Date.parse(from))) / (Date.parse(endsAt) - Date.parse(startsAt))}%`;

  return (
    <span className={styles.bar} aria-hidden>
      {spans.map(({ id, from, at, isIn }) => (
        <span
          key={id}
          data-tone={isIn ? 'green' : undefined}
          style={{ left: share(startsAt, from), width: share(from, at) }}
        />
      ))}
    </span>
  );
}

function Minutes({ lesson, checkIn }: { lesson: Lesson; checkIn: CheckIn }): ReactNode {
  const { t } = useTranslation('presence');
  const formats = useFormats();
  const now = useNow(5000);
  const [dialog, open] = useDialog();
  const { session, carried, roll } = lesson;
  const isRunning = now < checkIn.endsAt && comingWindow(checkIn, now) !== undefined;

  const rows = peopleOnRoll(lesson).map((person) => {
    const { status = null, trace, presences = [], marks = [] } = roll.standings.get(person.id) ?? {};
    const isOpen = !isRunning && trace?.outcome === 'undecided' && marks[0]?.basis !== 'hand';

    return { person, status, trace, presences, isOpen, isIn: isRunning && isInNow(presences, now) };
  });
  const [shown, more] = useFirstItems(
    rows.toSorted(
      (a, b) => Number(b.isOpen) - Number(a.isOpen) || Number(b.presences.length > 0) - Number(a.presences.length > 0),
    ),
    30,
  );

  const decide = ({ id, name }: { id: string; name: string }): void =>
    open((close) => (
      <Dialog title={name} onClose={close}>
        <StatusChoices
          choices={offered(STATUSES, carried.rules)}
          label={formats.status}
          onChoose={(status) => act(session, setStatus(id, status)).then(close, toastError)}
        />
      </Dialog>
    ));

  function tagOf({ status, isIn, isOpen }: (typeof rows)[number]): ReactNode {
    if (isRunning)
      return (
        isIn && (
          <Tag tone="green" icon={IconBroadcast}>
            {t('inNow')}
          </Tag>
        )
      );

    return isOpen ? (
      <Tag tone="orange" icon={IconHelp}>
        {t('outcomes.undecided')}
      </Tag>
    ) : (
      <StatusTag status={status} />
    );
  }

  return (
    <Section
      title={
        isRunning
          ? t('inRoom', { count: rows.filter(({ isIn }) => isIn).length, total: rows.length })
          : t('minutesTitle')
      }
      hint={t('terms', checkIn.terms)}
    >
      <List>
        {shown.map((row) => {
          const { person, trace, presences, isOpen } = row;
          const words =
            trace &&
            dotted(
              t('minutes', { count: Math.round(trace.minutes) }),
              !isRunning && formats.percent(trace.percent),
              presences.some(
                ({ deliveredLate, receivedAt = '' }) => deliveredLate || receivedAt > daysAfter(checkIn.endsAt, 1),
              ) && t('sentLate'),
              !isRunning &&
                (isOpen ? t('unknown', { count: Math.round(trace.unknownMinutes) }) : t(`outcomes.${trace.earned}`)),
            );

          return (
            <Row
              key={person.id}
              lead={<Avatar person={person} />}
              title={person.name}
              detail={
                <>
                  {words ?? t('noTrace')}
                  {trace && <Timeline spans={presences} checkIn={checkIn} />}
                </>
              }
              tag={tagOf(row)}
              after={
                isOpen && (
                  <Button
                    mr={8}
                    variant="default"
                    aria-label={`${t('decide')}: ${person.name}`}
                    onClick={() => decide(person)}
                  >
                    {t('decide')}
                  </Button>
                )
              }
            />
          );
        })}
      </List>
      {more}
      {dialog}
    </Section>
  );
}

/** For the teacher. It needs no app, since the students' phones do the listening. */
export function MinutesSection({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('presence');
  const checkIn = lesson.roll.checkIns.find(({ terms }) => terms.methods.includes('beacon'));
  const count = [...lesson.roll.standings.values()].filter(({ presences }) => presences.length > 0).length;

  if (checkIn) return <Minutes lesson={lesson} checkIn={checkIn} />;

  return count > 0 && <Notice icon={IconBroadcast}>{t('notCounted', { count })}</Notice>;
}
