import { Button, Checkbox, Group, NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { STATUSES } from '#core/status';
import { useFields } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Card, Form, Loaded, Section, StatusTag, Toolbar, toast } from '#platform/browser/ui';
import type { Points } from '../domain';
import { DEFAULT_POINTS, MOODLE_POINTS } from '../domain';
import { api } from './api';

const STEPS = [1, 0.9, 0.8, 0.75, 0.7, 0.67, 0.6, 0.5, 0.4, 0.33, 0.3, 0.25, 0.2, 0.1, 0];

interface PointsFormProps {
  points: Points;
  /** For a class: whether it has points of its own, rather than the site's. */
  own?: boolean;
  save(points: Points, own: boolean): Promise<unknown>;
}

function PointsForm({ points, own, save }: PointsFormProps): ReactNode {
  const { t, i18n } = useTranslation(['reports', 'common']);
  const formats = useFormats();
  const { values, set } = useFields(points);
  const [isOwn, setOwn] = useState(own ?? true);

  const steps = unique([...STEPS, ...Object.values(points).filter((value) => value !== null)]).sort((a, b) => b - a);
  const options = [
    ...steps.map((step) => ({ value: String(step), label: step.toLocaleString(i18n.language) })),
    { value: '', label: t('points.leftOut') },
  ];

  return (
    <Form onSubmit={() => save(values, isOwn)} onDone={() => toast(t('common:saved'))}>
      {own !== undefined && (
        <Checkbox label={t('points.own')} checked={isOwn} onChange={(event) => setOwn(event.currentTarget.checked)} />
      )}
      {isOwn && (
        <Toolbar>
          <Button variant="default" onClick={() => set(DEFAULT_POINTS)}>
            {t('points.usual')}
          </Button>
          <Button variant="default" onClick={() => set(MOODLE_POINTS)}>
            {t('points.moodle')}
          </Button>
        </Toolbar>
      )}
      {isOwn &&
        STATUSES.map((status) => (
          <Group key={status} justify="space-between" my={-4}>
            <StatusTag status={status} />
            <NativeSelect
              aria-label={formats.status(status)}
              data={options}
              value={String(values[status] ?? '')}
              onChange={({ currentTarget: { value } }) => set({ [status]: value === '' ? null : Number(value) })}
            />
          </Group>
        ))}
    </Form>
  );
}

function PointsSection({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation('reports');

  return (
    <Section title={t('points.title')} hint={t('points.hint')}>
      <Card>{children}</Card>
    </Section>
  );
}

export function SitePoints(): ReactNode {
  const query = useQuery(api.query('GET /points'));

  return (
    <PointsSection>
      <Loaded query={query}>
        {(data) => <PointsForm {...data} save={(points) => api.call('PUT /points', { body: { points } })} />}
      </Loaded>
    </PointsSection>
  );
}

export function ClassPoints({ classId }: { classId: string }): ReactNode {
  const params = { id: classId };
  const query = useQuery(api.query('GET /classes/:id/points', { params }));
  const save: PointsFormProps['save'] = (points, own) =>
    api.call('PUT /classes/:id/points', { params, body: { points: own ? points : null } });

  return (
    <PointsSection>
      <Loaded query={query}>{(data) => <PointsForm {...data} save={save} />}</Loaded>
    </PointsSection>
  );
}
