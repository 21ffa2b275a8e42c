import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Card, Form, Loaded, Section, toast } from '#platform/browser/ui';
import { type ChatRules, DIRECTIONS, REACHES } from '../domain';
import { api } from './api';

function RulesForm({ rules }: { rules: ChatRules }): ReactNode {
  const { t } = useTranslation(['chat', 'common']);
  const { values, bind } = useFields(rules);
  const data = REACHES.map((value) => ({ value, label: t(`reaches.${value}`) }));

  return (
    <Form onSubmit={() => api.call('PUT /chat-rules', { body: values })} onDone={() => toast(t('common:saved'))}>
      {DIRECTIONS.map((direction) => (
        <NativeSelect key={direction} label={t(`directions.${direction}`)} data={data} {...bind(direction)} />
      ))}
    </Form>
  );
}

export function ChatRulesSection(): ReactNode {
  const { t } = useTranslation('chat');

  return (
    <Section title={t('rules')} hint={t('rulesHint')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /chat-rules'))}>{(rules) => <RulesForm rules={rules} />}</Loaded>
      </Card>
    </Section>
  );
}
