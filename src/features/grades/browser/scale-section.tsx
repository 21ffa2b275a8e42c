import { ActionIcon, Button, Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { AddButton, Card, FormDialog, Loaded, Section, Toolbar, useDialog } from '#platform/browser/ui';
import { PRESETS, type Scale, type Step } from '../domain';
import { api } from './api';
import styles from './grades.module.css';
import { requireDecimal } from './words';

const COLUMNS = ['name', 'fromPercent', 'points'] as const;
const REPEATS = ['latest', 'best', 'all'] as const;

type TypedStep = Record<(typeof COLUMNS)[number], string> & { key: number; passes: boolean };

function typedSteps(steps: readonly Step[]): TypedStep[] {
  return steps.map((step, key) => ({
    ...step,
    key,
    fromPercent: String(step.fromPercent ?? ''),
    points: String(step.points),
  }));
}

function ScaleDialog({ scale, onClose }: { scale: Scale; onClose(): void }): ReactNode {
  const { t } = useTranslation(['grades', 'common']);
  const { values, set, bind } = useFields({
    repeats: scale.repeats,
    shortAttendanceGrade: scale.shortAttendanceGrade ?? '',
    steps: typedSteps(scale.steps),
  });
  const { steps } = values;
  const failing = steps.filter(({ passes, name }) => !passes && name).map(({ name }) => ({ value: name, label: name }));
  const change = (place: number, changes: Partial<TypedStep>): void =>
    set({ steps: steps.with(place, { ...(steps[place] as TypedStep), ...changes }) });

  async function save(): Promise<unknown> {
    const read = steps.map(({ name, passes, fromPercent, points }) => ({
      name,
      passes,
      points: requireDecimal(points, name),
      fromPercent: fromPercent.trim() ? requireDecimal(fromPercent, name) : null,
    }));
    const shortAttendanceGrade = failing.find(({ value }) => value === values.shortAttendanceGrade)?.value ?? null;

    return api.call('PUT /grade-scale', { body: { repeats: values.repeats, shortAttendanceGrade, steps: read } });
  }

  return (
    <FormDialog title={t('scale.title')} size="lg" onSubmit={save} onClose={onClose}>
      <Toolbar>
        {Object.entries(PRESETS).map(([name, preset]) => (
          <Button key={name} variant="default" onClick={() => set({ steps: typedSteps(preset) })}>
            {t(`presets.${name as keyof typeof PRESETS}`)}
          </Button>
        ))}
      </Toolbar>
      <div className={styles.steps}>
        {[...COLUMNS, 'passes' as const].map((column) => (
          <span key={column}>{t(`scale.${column}`)}</span>
        ))}
        <span />
        {steps.map((step, place) => (
          <Fragment key={step.key}>
            {COLUMNS.map((column) => (
              <TextInput
                key={column}
                aria-label={`${t(`scale.${column}`)} ${place + 1}`}
                required={column !== 'fromPercent'}
                inputMode={column === 'name' ? 'text' : 'decimal'}
                value={step[column]}
                onChange={(event) => change(place, { [column]: event.currentTarget.value })}
              />
            ))}
            <Checkbox
              aria-label={`${t('scale.passes')} ${place + 1}`}
              checked={step.passes}
              onChange={() => change(place, { passes: !step.passes })}
            />
            <ActionIcon
              aria-label={`${t('common:remove')} ${step.name}`}
              onClick={() => set({ steps: steps.toSpliced(place, 1) })}
            >
              <IconTrash size={20} aria-hidden />
            </ActionIcon>
          </Fragment>
        ))}
      </div>
      <AddButton
        variant="subtle"
        label={t('scale.add')}
        onClick={() =>
          set({
            steps: [
              ...steps,
              { key: (steps.at(-1)?.key ?? 0) + 1, name: '', fromPercent: '', points: '', passes: false },
            ],
          })
        }
      />
      <NativeSelect
        label={t('scale.repeats')}
        data={REPEATS.map((value) => ({ value, label: t(`repeats.${value}`) }))}
        {...bind('repeats')}
      />
      <NativeSelect
        label={t('scale.short')}
        data={[{ value: '', label: t('scale.shortNothing') }, ...failing]}
        {...bind('shortAttendanceGrade')}
      />
    </FormDialog>
  );
}

export function ScaleSection(): ReactNode {
  const { t } = useTranslation(['grades', 'common']);
  const [dialog, open] = useDialog();

  return (
    <Section title={t('scale.title')} hint={t('scale.hint')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /grade-scale'))}>
          {(scale) => (
            <>
              <Text>{scale.steps.map(({ name }) => name).join(', ')}</Text>
              <Text size="sm" c="dimmed">{`${t('scale.repeats')}: ${t(`repeats.${scale.repeats}`)}`}</Text>
              <Button variant="default" onClick={() => open((close) => <ScaleDialog scale={scale} onClose={close} />)}>
                {t('scale.edit')}
              </Button>
            </>
          )}
        </Loaded>
      </Card>
      {dialog}
    </Section>
  );
}
