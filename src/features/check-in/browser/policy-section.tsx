import { Button, Checkbox, Text, TextInput, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Policy } from '#features/methods/domain';
import { currentPosition } from '#platform/browser/hardware';
import { useFields } from '#platform/browser/state';
import { Card, Columns, Form, Loaded, Section, Toolbar, toast, toastError } from '#platform/browser/ui';
import { api } from './api';
import styles from './check-in.module.css';
import { MethodChoices } from './method-choices';

/** The least and the most of each number, and whether it may be left empty. */
const NUMBERS = {
  lateAfterMinutes: [0, 1440, true],
  veryLateAfterMinutes: [0, 1440, true],
  radiusMetres: [5, 5000, true],
  passClockSeconds: [10, 3600, false],
  passFreshSeconds: [5, 3600, false],
  passMetres: [5, 5000, false],
  photoDays: [1, 365, false],
  radioMinimumRssi: [-110, -30, false],
  beaconPresentPercent: [1, 100, false],
  beaconNearlyPercent: [1, 100, false],
  count: [1, 12, false],
  everyMinutes: [1, 240, false],
  openMinutes: [1, 240, false],
  presentFrom: [1, 12, false],
  lateFrom: [1, 12, true],
} as const;

type NumberName = keyof typeof NUMBERS;

function PolicyForm({ classId, policy }: { classId: string; policy: Policy }): ReactNode {
  const { t } = useTranslation(['check-in', 'common']);
  const { values, set } = useFields({ ...policy, ...policy.rounds });
  const ceilings: Partial<Record<NumberName, number>> = {
    openMinutes: values.everyMinutes,
    presentFrom: values.count,
    lateFrom: values.presentFrom,
    beaconNearlyPercent: values.beaconPresentPercent,
  };

  const numbers = (...names: NumberName[]): ReactNode => (
    <Columns min={150}>
      {names.map((name) => {
        const [min, max, isOptional] = NUMBERS[name];

        return (
          <TextInput
            key={name}
            type="number"
            label={t(`policy.${name}`)}
            {...{ min, max: ceilings[name] ?? max, required: !isOptional, withAsterisk: false }}
            value={values[name] ?? ''}
            onChange={({ currentTarget: { value } }) => set({ [name]: value === '' ? null : Number(value) })}
          />
        );
      })}
    </Columns>
  );

  // Reports of online meetings are judged by these too, so they stay within reach without a beacon.
  const shares = numbers('beaconPresentPercent', 'beaconNearlyPercent');
  const hasBeacon = values.methods.includes('beacon');

  // The contract takes from each object the fields that it knows.
  const save = (): Promise<unknown> =>
    api.call('PUT /classes/:id/check-in', { params: { id: classId }, body: { ...values, rounds: values } });

  return (
    <Form onSubmit={save} onDone={() => toast(t('common:saved'))}>
      <MethodChoices value={values.methods} onChange={(methods) => set({ methods })} />
      {values.methods.includes('radio') && numbers('radioMinimumRssi')}

      {hasBeacon && shares}
      {numbers('lateAfterMinutes', 'veryLateAfterMinutes')}
      <Checkbox
        label={t('policy.requireDevice')}
        checked={values.requireDevice}
        onChange={(event) => set({ requireDevice: event.currentTarget.checked })}
      />
      {numbers('radiusMetres')}
      {values.radiusMetres !== null && (
        <Toolbar spread>
          <Text size="sm">{t(values.room ? 'policy.aroundRoom' : 'policy.aroundTeacher')}</Text>
          <Button
            variant="default"
            onClick={() =>
              values.room ? set({ room: null }) : currentPosition().then((room) => set({ room }), toastError)
            }
          >
            {t(values.room ? 'policy.forgetRoom' : 'policy.roomIsHere')}
          </Button>
        </Toolbar>
      )}
      <details className={styles.decided}>
        <summary>{t('policy.more')}</summary>
        <Section>
          <Title order={2}>{t('rounds.title')}</Title>
          {numbers('count', 'everyMinutes', 'openMinutes', 'presentFrom', 'lateFrom')}
          <Title order={2}>{t('policy.evidence')}</Title>
          {numbers('passClockSeconds', 'passFreshSeconds', 'passMetres', 'photoDays')}
          {!hasBeacon && (
            <>
              <Title order={2}>{t('policy.minutes')}</Title>
              {shares}
            </>
          )}
        </Section>
      </details>
    </Form>
  );
}

export function PolicySection({ classId }: { classId: string }): ReactNode {
  const { t } = useTranslation('check-in');
  const query = useQuery(api.query('GET /classes/:id/check-in', { params: { id: classId } }));

  return (
    <Section title={t('title')} hint={t('policy.hint')}>
      <Card>
        <Loaded query={query}>{(policy) => <PolicyForm classId={classId} policy={policy} />}</Loaded>
      </Card>
    </Section>
  );
}
