import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Card, Form, Loaded, Section, toast } from '#platform/browser/ui';
import type { DayRules, PlanRules } from '../domain';
import { api } from './api';

function RulesForm({ plan, fallback }: { plan: PlanRules; fallback: DayRules }): ReactNode {
  const { t } = useTranslation(['absences', 'common']);
  const { planId } = plan;
  const start = plan.rules ?? fallback;
  const [isOwn, setOwn] = useState(plan.rules !== null);
  const { values, set, bind } = useFields({
    ...start,
    missed: String(start.missedForAbsence),
    lates: String(start.latesPerAbsence ?? ''),
    weight: String(start.justifiedWeight),
  });

  const rules = {
    ...values,
    missedForAbsence: Number(values.missed),
    latesPerAbsence: Number(values.lates) || null,
    justifiedWeight: Number(values.weight),
  };

  return (
    <Form
      onSubmit={() => api.call('PUT /day-rules', { body: { planId, rules: isOwn ? rules : null } })}
      onDone={() => toast(t('common:saved'))}
    >
      {planId && (
        <Checkbox label={t('rules.own')} checked={isOwn} onChange={(event) => setOwn(event.currentTarget.checked)} />
      )}
      {isOwn && (
        <>
          <TextInput
            type="number"
            label={t('rules.missed')}
            description={t('rules.missedHint')}
            required
            min={1}
            max={24}
            {...bind('missed')}
          />
          <div>
            {(['lateIsMissed', 'veryLateIsMissed'] as const).map((key) => (
              <Checkbox
                key={key}
                label={t(`rules.${key}`)}
                checked={values[key]}
                onChange={(event) => set({ [key]: event.currentTarget.checked })}
              />
            ))}
          </div>
          <TextInput
            type="number"
            label={t('rules.lates')}
            description={t('rules.latesHint')}
            min={1}
            max={99}
            {...bind('lates')}
          />
          <TextInput
            type="number"
            label={t('rules.weight')}
            description={t('rules.weightHint')}
            required
            min={0}
            max={1}
            step={0.01}
            {...bind('weight')}
          />
        </>
      )}
    </Form>
  );
}

export function DayRulesSection(): ReactNode {
  const { t } = useTranslation('absences');
  const query = useQuery(api.query('GET /day-rules'));
  const [planId, setPlanId] = useState('');

  function rulesOf({ plans }: { plans: PlanRules[] }): ReactNode {
    const [site] = plans;

    return (
      <>
        {plans.length > 1 && (
          <NativeSelect
            label={t('rules.plan')}
            data={plans.map((plan) => ({ value: plan.planId ?? '', label: plan.planId ? plan.name : t('rules.site') }))}
            value={planId}
            onChange={(event) => setPlanId(event.currentTarget.value)}
          />
        )}
        {site?.rules && (
          <RulesForm key={planId} plan={plans.find((plan) => plan.planId === planId) ?? site} fallback={site.rules} />
        )}
      </>
    );
  }

  return (
    <Section title={t('rules.title')} hint={t('rules.hint')}>
      <Card>
        <Loaded query={query}>{rulesOf}</Loaded>
      </Card>
    </Section>
  );
}
