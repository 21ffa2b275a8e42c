import { ActionIcon, Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocal } from '#features/sync/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { errorText } from '#platform/browser/text';
import { AddButton, Card, Columns, Figure, Page, Section, Toolbar } from '#platform/browser/ui';
import { type AcademicRecord, allGrades, calculate, PRESETS, type TypedCourse } from '../domain';
import { api } from './api';
import styles from './grades.module.css';
import { OWN_RECORD } from './record';
import { gradeChoices, showGpa } from './words';

type Course = TypedCourse & { key: number; name: string };

/** The classes that the student is in now, as far as the device knows. */
export interface Taking {
  name: string;
  credits: number | null;
}

const blank = (key: number): Course => ({ key, name: '', credits: '', grade: '' });
const shown = (error?: Error): string | undefined => error && errorText(error);

/** It needs no network: the record is the device's copy, and without one there are the presets. */
export function CalculatorScreen({ taking }: { taking: readonly Taking[] }): ReactNode {
  const { t } = useTranslation(['grades', 'menus', 'common']);
  const { data: live } = useQuery(api.query('GET /people/:id/record', { params: { id: useViewer().id } }));
  const saved = useLocal((store) => store.copies.get(OWN_RECORD));
  const record = live ?? (saved?.data as AcademicRecord | undefined);
  const { values, set, bind } = useFields({ scale: '', gpa: '', credits: '', courses: [blank(0), blank(1)] });
  const { courses } = values;

  const steps = PRESETS[values.scale as keyof typeof PRESETS] ?? record?.scale.steps ?? PRESETS.letters;
  const { term, cumulative, courseErrors, earlierErrors } = calculate(allGrades({ steps }), courses, values);
  const scales = [
    ...(record ? [{ value: '', label: t('calculator.ownScale') }] : []),
    ...Object.keys(PRESETS).map((value) => ({ value, label: t(`presets.${value as keyof typeof PRESETS}`) })),
  ];
  const change = (place: number, changes: Partial<Course>): void =>
    set({ courses: courses.with(place, { ...(courses[place] as Course), ...changes }) });

  function fillIn({ cumulative: { gpa, gpaCredits } }: AcademicRecord): void {
    const current = taking.map(({ name, credits }, key) => ({ key, name, credits: String(credits ?? ''), grade: '' }));

    set({
      scale: '',
      gpa: String(gpa ?? ''),
      credits: gpa === null ? '' : String(gpaCredits),
      ...(current.length > 0 && { courses: current }),
    });
  }

  return (
    <Page title={t('menus:calculator')} back="history">
      <Columns min={400}>
        <Section>
          <Card>
            <Group gap="0 28px" role="status">
              <Figure value={showGpa(term?.gpa ?? null)}>{t('calculator.term')}</Figure>
              {cumulative && <Figure value={showGpa(cumulative.gpa)}>{t('cumulative')}</Figure>}
            </Group>
            <NativeSelect label={t('scale.title')} data={scales} {...bind('scale')} />
            <Columns min={140}>
              <TextInput
                label={t('calculator.earlierGpa')}
                inputMode="decimal"
                error={shown(earlierErrors.gpa)}
                {...bind('gpa')}
              />
              <TextInput
                label={t('calculator.earlierCredits')}
                inputMode="decimal"
                error={shown(earlierErrors.credits)}
                {...bind('credits')}
              />
            </Columns>
            <Text size="sm" c="dimmed">
              {t('calculator.hint')}
            </Text>
            {record && (record.cumulative.gpa !== null || taking.length > 0) && (
              <Button variant="default" onClick={() => fillIn(record)}>
                {t('calculator.fillIn')}
              </Button>
            )}
          </Card>
        </Section>
        <Card>
          {courses.map((course, place) => {
            const label = (name: 'course' | 'credits' | 'grade'): string => `${t(name)} ${place + 1}`;

            return (
              <div key={course.key} className={styles.course}>
                <TextInput
                  aria-label={label('course')}
                  placeholder={label('course')}
                  value={course.name}
                  onChange={(event) => change(place, { name: event.currentTarget.value })}
                />
                <TextInput
                  aria-label={label('credits')}
                  placeholder={t('credits')}
                  inputMode="decimal"
                  error={shown(courseErrors[place]?.credits)}
                  value={course.credits}
                  onChange={(event) => change(place, { credits: event.currentTarget.value })}
                />
                <NativeSelect
                  aria-label={label('grade')}
                  data={gradeChoices({ steps })}
                  error={shown(courseErrors[place]?.grade)}
                  value={course.grade}
                  onChange={(event) => change(place, { grade: event.currentTarget.value })}
                />
                <ActionIcon
                  aria-label={`${t('common:remove')}: ${label('course')}`}
                  onClick={() => set({ courses: courses.toSpliced(place, 1) })}
                >
                  <IconTrash size={20} aria-hidden />
                </ActionIcon>
              </div>
            );
          })}
          <Toolbar>
            <AddButton
              variant="subtle"
              label={t('calculator.add')}
              onClick={() => set({ courses: [...courses, blank((courses.at(-1)?.key ?? 0) + 1)] })}
            />
          </Toolbar>
        </Card>
      </Columns>
    </Page>
  );
}
