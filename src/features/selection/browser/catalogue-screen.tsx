import { Button, Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { IconCalendarOff, IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { requireDecimal } from '#features/grades/browser';
import type { Term } from '#features/sites/domain';
import { useFields, useToday } from '#platform/browser/state';
import {
  ActionMenu,
  AddButton,
  Card,
  Columns,
  DayRangeFields,
  EmptyState,
  Form,
  List,
  Loaded,
  Page,
  Row,
  Section,
  Toolbar,
  toast,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { Catalogue, Offering } from '../domain';
import { api } from './api';
import { OfferingDialog } from './offering-dialog';
import { titleOf, useDescribeOffering } from './words';

type OfTerm = Catalogue & { termId: string };

function PeriodForm({ termId: id, period }: OfTerm): ReactNode {
  const { t } = useTranslation(['selection', 'common']);
  const { values, set, bind } = useFields({
    firstDay: '',
    lastDay: '',
    needsClearance: true,
    ...period,
    maxCredits: String(period?.maxCredits ?? 30),
  });
  const save = async (): Promise<unknown> =>
    api.call('PUT /terms/:id/selection-period', {
      params: { id },
      body: { ...values, maxCredits: requireDecimal(values.maxCredits, t('maxCredits')) },
    });

  return (
    <Form onSubmit={save} onDone={() => toast(t('common:saved'))}>
      <DayRangeFields values={values} bind={bind} />
      <TextInput label={t('maxCredits')} required inputMode="decimal" {...bind('maxCredits')} />
      <Checkbox
        label={t('needsClearance')}
        checked={values.needsClearance}
        onChange={() => set({ needsClearance: !values.needsClearance })}
      />
    </Form>
  );
}

function Offerings({ termId, offerings, courses }: OfTerm): ReactNode {
  const { t } = useTranslation(['selection', 'common']);
  const [describe, run] = [useDescribeOffering(), useCommand()];
  const [dialog, open] = useDialog();

  const edit = (offering?: Offering): void =>
    open((close) => <OfferingDialog termId={termId} offering={offering} courses={courses} onClose={close} />);
  const remove = (body: Offering): void =>
    run(
      () => api.call('DELETE /offerings/:id', { params: { id: body.id } }),
      t('removed'),
      () => api.call('POST /terms/:id/offerings', { params: { id: termId }, body }),
    );

  return (
    <Section title={t('courses')} action={<AddButton short label={t('offer')} onClick={() => edit()} />}>
      <List empty={t('noCourses')}>
        {offerings.map((one) => (
          <Row
            key={one.id}
            title={titleOf(one)}
            detail={describe(one)}
            after={
              <ActionMenu
                name={titleOf(one)}
                actions={[
                  { label: t('common:edit'), icon: IconPencil, run: () => edit(one) },
                  { label: t('common:remove'), icon: IconTrash, run: () => remove(one) },
                ]}
              />
            }
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}

function Terms({ terms, last }: { terms: Term[]; last: Term }): ReactNode {
  const { t } = useTranslation(['selection', 'grades']);
  const today = useToday();
  const [termId, setTermId] = useState((terms.find(({ firstDay }) => firstDay > today) ?? last).id);
  const query = useQuery(api.query('GET /terms/:id/catalogue', { params: { id: termId } }));

  return (
    <>
      <Toolbar spread>
        <NativeSelect
          label={t('grades:term')}
          data={terms.map(({ id, name }) => ({ value: id, label: name }))}
          value={termId}
          onChange={(event) => setTermId(event.currentTarget.value)}
        />
      </Toolbar>
      <Loaded query={query}>
        {(catalogue) => (
          <Columns min={400}>
            <Offerings termId={termId} {...catalogue} />
            <Section title={t('period')} hint={t('periodHint')}>
              <Card>
                <PeriodForm key={termId} termId={termId} {...catalogue} />
              </Card>
            </Section>
          </Columns>
        )}
      </Loaded>
    </>
  );
}

function NoTerms(): ReactNode {
  const { t } = useTranslation('selection');

  return (
    <EmptyState icon={IconCalendarOff} title={t('noTerm')}>
      <Button component={Link} to="/office/settings">
        {t('addTerm')}
      </Button>
    </EmptyState>
  );
}

export function CatalogueScreen(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('catalogue')} back={{ to: '/office' }}>
      <Loaded query={useQuery(api.query('GET /terms'))}>
        {({ terms }) => (terms.length > 0 ? <Terms terms={terms} last={terms.at(-1) as Term} /> : <NoTerms />)}
      </Loaded>
    </Page>
  );
}
