import { Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { listedIn } from '#core/text';
import { useFields } from '#platform/browser/state';
import { Card, Form, Loaded, Section, toast } from '#platform/browser/ui';
import { BACKGROUNDS, COLOURS, type Options } from '../domain';
import { api } from './api';

interface OfferProps<Value> {
  label: string;
  all: { value: Value; label: string }[];
  value: Value[];
  onChange(value: Value[]): void;
}

function Offer<Value extends string>({ label, all, value, onChange }: OfferProps<Value>): ReactNode {
  const { t } = useTranslation('help');

  return (
    <>
      <Checkbox.Group
        label={label}
        value={value}
        onChange={(chosen) => chosen.length > 0 && onChange(chosen as Value[])}
      >
        <Group gap="0 16px">
          {all.map((one) => (
            <Checkbox key={one.value} {...one} />
          ))}
        </Group>
      </Checkbox.Group>
      <NativeSelect
        label={t('usualOf', { label })}
        data={all.filter((one) => value.includes(one.value))}
        value={value[0]}
        onChange={(event) => onChange(unique([event.currentTarget.value as Value, ...value]))}
      />
    </>
  );
}

function OptionsForm({ options }: { options: Options }): ReactNode {
  const { t } = useTranslation(['help', 'common']);
  const { values, set, bind } = useFields({ ...options, minutes: options.reminderMinutes.join(', ') });
  const body = { ...values, reminderMinutes: listedIn(values.minutes).map(Number) };

  return (
    <Form onSubmit={() => api.call('PUT /help-options', { body })} onDone={() => toast(t('common:saved'))}>
      <Offer
        label={t('colour')}
        all={COLOURS.map((value) => ({ value, label: t(`colours.${value}`) }))}
        value={values.colours}
        onChange={(colours) => set({ colours })}
      />
      <Offer
        label={t('background')}
        all={BACKGROUNDS.map((value) => ({ value, label: t(`backgrounds.${value}`) }))}
        value={values.backgrounds}
        onChange={(backgrounds) => set({ backgrounds })}
      />
      <TextInput label={t('minutes')} description={t('minutesHint')} required {...bind('minutes')} />
      <TextInput type="email" label={t('contactAddress')} {...bind('contactAddress')} />
    </Form>
  );
}

export function OptionsSection(): ReactNode {
  const { t } = useTranslation('help');

  return (
    <Section title={t('options')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /help'))}>{({ options }) => <OptionsForm options={options} />}</Loaded>
      </Card>
    </Section>
  );
}
