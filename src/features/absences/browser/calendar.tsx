import { NativeSelect, Stack, Title } from '@mantine/core';
import { type Icon, IconMinus, IconQuestionMark } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import type { Tone } from '#core/status';
import { addDays, type Day, mondayOf, weekdayOf } from '#core/time';
import { Stepper } from '#features/reports/browser';
import { useToday } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Dialog, statusLook, Tag } from '#platform/browser/ui';
import { CALENDAR_DAYS, DAY_KINDS, type DayKind, judgeDay, type StudentCard } from '../domain';
import styles from './absences.module.css';
import { LessonList } from './lesson-list';

export const LOOKS: Record<DayKind, { tone: Tone; icon: Icon }> = {
  unjustified: statusLook('absent'),
  justified: statusLook('excused'),
  exempt: statusLook('exempt'),
  present: statusLook('present'),
  'no-data': { tone: 'grey', icon: IconQuestionMark },
  'no-school': { tone: 'grey', icon: IconMinus },
};

function lookOf(kind: DayKind): object {
  return { className: styles.kind, 'data-kind': kind, 'data-tone': LOOKS[kind].tone };
}

function KindIcon({ kind }: { kind: DayKind }): ReactNode {
  const Sign = LOOKS[kind].icon;

  return <Sign size={15} stroke={2.4} aria-hidden />;
}

function Legend(): ReactNode {
  const { t } = useTranslation('absences');

  return (
    <ul className={styles.legend}>
      {DAY_KINDS.map((kind) => (
        <li key={kind}>
          <span {...lookOf(kind)}>
            <KindIcon kind={kind} />
          </span>
          {t(`kinds.${kind}`)}
        </li>
      ))}
      <li>
        <span {...lookOf('no-school')} aria-current="false" />
        {t('incomplete')}
      </li>
    </ul>
  );
}

/** `onUntil` asks for the 30 days that end on another day. */
export function Calendar({ card, onUntil }: { card: StudentCard; onUntil(day: Day): void }): ReactNode {
  const { t } = useTranslation('absences');
  const formats = useFormats();
  const today = useToday();
  const [classId, setClassId] = useState('');
  const [opened, setOpened] = useState<Day>();

  const { until, rules } = card;
  const first = addDays(until, 1 - CALENDAR_DAYS);
  const days = Array.from({ length: CALENDAR_DAYS }, (_, offset) => addDays(first, offset));
  const byDay = groupBy(
    card.lessons.filter((lesson) => !classId || lesson.classId === classId),
    ({ day }) => day,
  );
  const kindOf = (day: Day): DayKind => judgeDay(byDay.get(day) ?? [], rules).kind;
  const wordsFor = (day: Day): string => dotted(t(`kinds.${kindOf(day)}`), day === today && t('incomplete'));
  const stepTo = (day: Day): (() => void) | undefined => (days.includes(day) ? () => setOpened(day) : undefined);

  return (
    <Card>
      <Stepper
        labels={[t('earlierDays'), t('laterDays')]}
        onEarlier={() => onUntil(addDays(until, -CALENDAR_DAYS))}
        onLater={until < today ? () => onUntil(addDays(until, CALENDAR_DAYS)) : undefined}
      >
        <Title order={2}>{formats.days(first, until)}</Title>
      </Stepper>
      {card.classes.length > 1 && (
        <NativeSelect
          aria-label={t('subject')}
          data={[
            { value: '', label: t('allSubjects') },
            ...card.classes.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={classId}
          onChange={(event) => setClassId(event.currentTarget.value)}
        />
      )}
      <div className={styles.days}>
        {days
          .slice(0, 7)
          .map((_, offset) => addDays(mondayOf(first), offset))
          .map((day) => (
            <span key={day} aria-hidden>
              {formats.day(day, 'weekday')}
            </span>
          ))}
        {days.map((day) => (
          <button
            key={day}
            type="button"
            {...lookOf(kindOf(day))}
            style={{ gridColumn: weekdayOf(day) }}
            aria-current={day === today ? 'date' : undefined}
            aria-label={`${formats.day(day, 'full')}: ${wordsFor(day)}`}
            onClick={() => setOpened(day)}
          >
            {Number(day.slice(8))}
            <KindIcon kind={kindOf(day)} />
          </button>
        ))}
      </div>
      <Legend />
      {opened && (
        <Dialog title={formats.day(opened, 'full')} onClose={() => setOpened(undefined)}>
          <Stack>
            <Stepper
              labels={[t('dayBefore'), t('dayAfter')]}
              onEarlier={stepTo(addDays(opened, -1))}
              onLater={stepTo(addDays(opened, 1))}
            >
              <Tag {...LOOKS[kindOf(opened)]}>{wordsFor(opened)}</Tag>
            </Stepper>
            <LessonList lessons={byDay.get(opened) ?? []} />
          </Stack>
        </Dialog>
      )}
    </Card>
  );
}
