import { Group, NativeSelect, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Scale, stepFor } from '#features/grades/domain';
import { Copied, useLocal } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Figure, List, Row, Section, Tag } from '#platform/browser/ui';
import { type ClassGrades, neededFor, runningAverage } from '../domain';
import { api } from './api';
import { showPercent, showScore } from './words';

const OWN_GRADES = 'grades';

function Target({ items, scale }: Pick<ClassGrades, 'items'> & { scale: Scale }): ReactNode {
  const { t } = useTranslation('gradebook');
  const steps = scale.steps.filter(({ passes, fromPercent }) => passes && fromPercent !== null);
  const [name, setName] = useState(steps.at(-1)?.name);
  const needed = neededFor(items, steps.find((step) => step.name === name)?.fromPercent ?? 0);
  if (needed === null) return null;

  const unless = needed > 100 ? 'target.beyond' : 'target.needs';

  return (
    <Group align="center" wrap="nowrap">
      <NativeSelect
        w={110}
        flex="none"
        label={t('target.label')}
        data={steps.map((step) => step.name)}
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <Text role="status" size="sm" pt={22}>
        {t(needed === 0 ? 'target.safe' : unless, { percent: showPercent(needed) })}
      </Text>
    </Group>
  );
}

function OneClass({ grades, scale, title }: { grades: ClassGrades; scale: Scale; title: string }): ReactNode {
  const { t } = useTranslation('gradebook');
  const formats = useFormats();
  const { items, attendance, requiredPercent, grade } = grades;
  const average = runningAverage(items);
  const attended =
    attendance !== null &&
    dotted(
      t('attended', { percent: formats.percent(attendance) }),
      requiredPercent !== null && t('required', { percent: formats.percent(requiredPercent) }),
    );

  return (
    <Section title={title} hint={attended || undefined}>
      {(average !== null || grade) && (
        <Card>
          <Group gap="0 28px">
            {grade && <Figure value={grade}>{t('finalIs')}</Figure>}
            {average !== null && (
              <Figure value={showPercent(average)}>{dotted(t('soFar'), !grade && stepFor(scale, average).name)}</Figure>
            )}
          </Group>
          {!grade && <Target items={items} scale={scale} />}
        </Card>
      )}
      <List empty={t('none')}>
        {items.map(({ id, name, day, weight, maximum, score, classAverage }) => (
          <Row
            key={id}
            title={name}
            detail={dotted(
              day && formats.day(day, 'short'),
              t('weighs', { weight: showScore(weight) }),
              classAverage !== null && t('classHas', { score: showScore(classAverage) }),
            )}
            tag={
              <Tag tone={score === null ? 'grey' : 'blue'}>
                {score === 'excused' ? showScore(score) : `${showScore(score)} / ${showScore(maximum)}`}
              </Tag>
            }
          />
        ))}
      </List>
    </Section>
  );
}

/** In one class, or in all. Only one's own are kept on the device. */
export function StudentGrades({ personId, classId }: { personId: string; classId?: string }): ReactNode {
  const { t } = useTranslation(['gradebook', 'common']);
  const name = useViewer().id === personId ? OWN_GRADES + (classId ?? '') : undefined;

  return (
    <Copied
      name={name}
      about={personId}
      query={api.query('GET /people/:id/grades', { params: { id: personId }, query: { classId } })}
    >
      {({ classes, scale }) =>
        classes
          .filter(({ items, grade }) => !classId || items.length > 0 || grade)
          .map((grades) => (
            <OneClass key={grades.id} grades={grades} scale={scale} title={classId ? t('title') : grades.name} />
          ))
      }
    </Copied>
  );
}

/** The viewer's classes that have no final grade yet, with no network too. */
export function useTaking(): ClassGrades[] {
  const { data } = useQuery(api.query('GET /people/:id/grades', { params: { id: useViewer().id } }));
  const saved = useLocal((store) => store.copies.get(OWN_GRADES))?.data as typeof data;

  return (data ?? saved)?.classes.filter(({ isCurrent }) => isCurrent) ?? [];
}
