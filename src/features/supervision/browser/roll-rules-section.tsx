import { Checkbox, NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import type { RollRules } from '#features/marks/domain';
import { useFields } from '#platform/browser/state';
import { Card, Form, Loaded, Section, toast } from '#platform/browser/ui';
import { api } from './api';

const MINUTES = [0, 15, 30, 60, 120, 240, 480, 1440, 2880, 4320, 10_080, 43_200];

function RulesForm({ rules }: { rules: RollRules }): ReactNode {
  const { t } = useTranslation(['supervision', 'common']);
  const { values: body, set } = useFields(rules);

  function labelOf(minutes: number): string {
    if (minutes === 0) return t('rules.atEnd');
    if (minutes % 1440 === 0) return t('rules.days', { count: minutes / 1440 });

    return minutes % 60 === 0 ? t('rules.hours', { count: minutes / 60 }) : t('rules.minutes', { minutes });
  }

  const spans = unique([...MINUTES, rules.editMinutes ?? 0]).map((minutes) => ({
    value: String(minutes),
    label: labelOf(minutes),
  }));

  return (
    <Form onSubmit={() => api.call('PUT /roll-rules', { body })} onDone={() => toast(t('common:saved'))}>
      <NativeSelect
        label={t('rules.editTime')}
        description={t('rules.editTimeHint')}
        data={[{ value: '', label: t('rules.always') }, ...spans]}
        value={body.editMinutes ?? ''}
        onChange={({ currentTarget: { value } }) => set({ editMinutes: value ? Number(value) : null })}
      />
      {body.editMinutes !== null && (
        <Checkbox
          label={t('rules.acceptsDelayed')}
          checked={body.acceptsDelayed}
          onChange={(event) => set({ acceptsDelayed: event.currentTarget.checked })}
        />
      )}
      <Checkbox
        label={t('rules.offersLate')}
        checked={body.offersLate}
        onChange={(event) => set({ offersLate: event.currentTarget.checked })}
      />
    </Form>
  );
}

export function RollRulesSection(): ReactNode {
  const { t } = useTranslation('supervision');

  return (
    <Section title={t('rules.title')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /roll-rules'))}>{(rules) => <RulesForm rules={rules} />}</Loaded>
      </Card>
    </Section>
  );
}
