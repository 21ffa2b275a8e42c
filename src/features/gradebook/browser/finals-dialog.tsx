import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { gradeChoices, requireDecimal, TermSelect } from '#features/grades/browser';
import type { Scale } from '#features/grades/domain';
import { useFields } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { Columns, Dialog, Form, List, Loaded, Notice, Row, toast } from '#platform/browser/ui';
import type { Finals } from '../domain';
import { api } from './api';
import { showPercent, typedScore } from './words';

interface FinalsProps {
  classId: string;
  scale: Scale;
  onClose(): void;
}

function FinalsForm({
  classId: id,
  scale,
  finals: { terms, isFixed, students },
  onClose,
}: FinalsProps & { finals: Finals }): ReactNode {
  const { t } = useTranslation(['gradebook', 'grades']);
  const { values, set, bind } = useFields({
    termId: terms?.termId ?? '',
    credits: typedScore(terms?.credits ?? null),
    isPassFail: terms?.isPassFail ?? false,
    chosen: {} as Record<string, string>,
  });
  const gradeOf = ({ id, given, proposed }: Finals['students'][number]): string =>
    values.chosen[id] ?? given?.grade ?? proposed ?? '';

  async function save(): Promise<void> {
    const keepsTerms =
      values.termId === terms?.termId &&
      values.credits === typedScore(terms.credits) &&
      values.isPassFail === terms.isPassFail;
    // One that is on record and untouched may hold the registrar's corrections.
    const grades = students
      .filter(({ id, given }) => !(given && keepsTerms) || id in values.chosen)
      .flatMap((student) =>
        gradeOf(student)
          ? { personId: student.id, grade: gradeOf(student), replacesId: student.given?.id ?? null }
          : [],
      );

    await api.call('PUT /classes/:id/final-grades', {
      params: { id },
      body: { ...values, credits: requireDecimal(values.credits, t('grades:credits')), grades },
    });
    toast(t('finals.done'));
  }

  return (
    <Form submitLabel={t('finals.submit')} onSubmit={save} onDone={onClose} onCancel={onClose}>
      <Columns min={140}>
        <TermSelect disabled={isFixed} {...bind('termId')} />
        <TextInput label={t('grades:credits')} required inputMode="decimal" disabled={isFixed} {...bind('credits')} />
      </Columns>
      <Checkbox
        label={t('grades:passFail')}
        disabled={isFixed}
        checked={values.isPassFail}
        onChange={() => set({ isPassFail: !values.isPassFail })}
      />
      <Notice>{t('finals.hint')}</Notice>
      <List>
        {students.map((student) => {
          const { name, average, missing, isShortOfAttendance, given, proposed } = student;

          return (
            <Row
              key={student.id}
              title={name}
              detail={dotted(
                showPercent(average),
                missing > 0 && t('finals.missing', { count: missing }),
                isShortOfAttendance && t('finals.short'),
                given && t('finals.given', { given: given.grade, proposed: proposed ?? '–' }),
              )}
              tag={
                <NativeSelect
                  w={140}
                  aria-label={`${t('grades:grade')}: ${name}`}
                  data={gradeChoices(scale)}
                  value={gradeOf(student)}
                  onChange={(event) => set({ chosen: { ...values.chosen, [student.id]: event.currentTarget.value } })}
                />
              }
            />
          );
        })}
      </List>
    </Form>
  );
}

export function FinalsDialog(props: FinalsProps): ReactNode {
  const { t } = useTranslation('gradebook');
  // Not read again behind the teacher's back: what they saw is what they replace.
  const query = useQuery({
    ...api.query('GET /classes/:id/final-grades', { params: { id: props.classId } }),
    staleTime: 'static',
    gcTime: 0,
  });

  return (
    <Dialog title={t('finals.title')} size="lg" onClose={props.onClose}>
      <Loaded query={query}>{(finals) => <FinalsForm {...props} finals={finals} />}</Loaded>
    </Dialog>
  );
}
