import { Checkbox, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Card, Form, Loaded, Section, toast } from '#platform/browser/ui';
import type { WarningRules } from '../domain';
import { api } from './api';

const LIMITS = [
  ['belowPercent', 1, 100],
  ['runLength', 2, 50],
  ['fallPoints', 5, 100],
] as const;

function RulesForm({ rules }: { rules: WarningRules }): ReactNode {
  const { t } = useTranslation(['warnings', 'common']);
  const { values: body, set } = useFields(rules);

  return (
    <Form onSubmit={() => api.call('PUT /warning-rules', { body })} onDone={() => toast(t('common:saved'))}>
      {LIMITS.map(([key, min, max]) => (
        <TextInput
          key={key}
          type="number"
          label={t(`rules.${key}`)}
          description={t(`rules.hints.${key}`)}
          min={min}
          max={max}
          value={body[key] ?? ''}
          onChange={(event) => set({ [key]: Number(event.currentTarget.value) || null })}
        />
      ))}
      <Checkbox
        label={t('rules.sameDay')}
        checked={body.sameDayNotices}
        onChange={(event) => set({ sameDayNotices: event.currentTarget.checked })}
      />
    </Form>
  );
}

export function WarningRulesSection(): ReactNode {
  const { t } = useTranslation('warnings');

  return (
    <Section title={t('rules.title')} hint={t('rules.hint')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /warning-rules'))}>{(rules) => <RulesForm rules={rules} />}</Loaded>
      </Card>
    </Section>
  );
}
