import { Checkbox, NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { byId, unique } from '#core/collections';
import { wallClockAt } from '#core/time';
import { useNow } from '#features/sync/browser';
import { periodLabel } from '#features/timetable/domain';
import { useFields } from '#platform/browser/state';
import { Card, Columns, NothingFound, Section } from '#platform/browser/ui';
import { type Choices, narrow } from '../domain';
import { ClassChoices, type OpeningProps } from './class-choices';

const NO_SEARCH = { subject: '', level: '' };

interface StepProps {
  label: string;
  options: { id: string; name: string }[];
  value?: string;
  /** What choosing nothing is called. */
  none?: string;
  onChange(value: string): void;
}

function Step({ label, options, value, none, onChange }: StepProps): ReactNode {
  const { t } = useTranslation('supervision');
  const data = options.map(({ id, name }) => ({ value: id, label: name }));
  const blank = none || value === undefined ? [{ value: '', label: none ?? t('opening.choose') }] : [];

  return (
    <NativeSelect
      label={label}
      disabled={options.length === 0}
      data={[...blank, ...data]}
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

function namesIn(names: string[]): StepProps['options'] {
  return unique(names.filter(Boolean))
    .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }))
    .map((name) => ({ id: name, name }));
}

export function OpeningSteps({ day, zone, opener, onOpen }: OpeningProps & { zone: string }): ReactNode {
  const { t } = useTranslation('supervision');

  const { time } = wallClockAt(useNow(), zone);
  const own = day.classes.filter(({ teachers }) => isSupervisor(opener) || teachers.some(({ id }) => id === opener.id));
  const [isAdvanced, setAdvanced] = useState(own.length === 0);
  const search = useFields(NO_SEARCH);
  const { values: picked, set } = useFields<Choices>({});

  const { subject, level } = search.values;
  const groups = byId(day.groups);
  const found = day.classes.filter(
    (one) => (!subject || one.subject === subject) && (!level || groups.get(one.homeGroupId)?.level === level),
  );
  const { chosen, ...options } = narrow(day, isAdvanced ? found : own, picked, time);
  const periods = options.periods.map((period) => ({ id: String(period.number), name: periodLabel(period) }));

  return (
    <>
      <Card>
        <Checkbox
          label={t('opening.advanced')}
          checked={isAdvanced}
          onChange={(event) => setAdvanced(event.currentTarget.checked)}
        />
        <Columns min={220}>
          {isAdvanced && (
            <>
              <Step
                label={t('opening.subject')}
                none={t('opening.any')}
                options={namesIn(day.classes.map((one) => one.subject))}
                value={subject}
                onChange={(subject) => search.set({ subject })}
              />
              <Step
                label={t('opening.level')}
                none={t('opening.any')}
                options={namesIn(day.groups.map((one) => one.level))}
                value={level}
                onChange={(level) => search.set({ level })}
              />
            </>
          )}
          {day.plans.length > 1 && (
            <Step
              label={t('opening.plan')}
              options={options.plans}
              value={chosen.planId}
              onChange={(planId) => set({ planId })}
            />
          )}
          {day.shifts.length > 1 && (
            <Step
              label={t('opening.shift')}
              options={options.shifts}
              value={chosen.shiftId}
              onChange={(shiftId) => set({ shiftId })}
            />
          )}
          <Step
            label={t('opening.period')}
            options={periods}
            value={chosen.period}
            onChange={(period) => set({ period })}
          />
          <Step
            label={t('opening.group')}
            options={options.groups}
            value={chosen.groupId}
            onChange={(groupId) => set({ groupId })}
          />
        </Columns>
      </Card>
      {options.plans.length === 0 && <NothingFound onClear={() => search.set(NO_SEARCH)} />}
      {chosen.period && chosen.groupId && (
        <Section title={t('opening.classes')} hint={t('opening.hint')}>
          <ClassChoices {...{ day, opener, onOpen }} classes={options.classes} period={Number(chosen.period)} />
        </Section>
      )}
    </>
  );
}
