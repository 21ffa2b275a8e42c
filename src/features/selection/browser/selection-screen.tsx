import { Button, Textarea } from '@mantine/core';
import { IconAlertTriangle, IconCalendarOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '#core/text';
import { useArea, useFields, useToday, useViewer } from '#platform/browser/state';
import { dotted, errorText, useFormats } from '#platform/browser/text';
import {
  Card,
  Columns,
  EmptyState,
  Figure,
  FormDialog,
  List,
  Loaded,
  Meter,
  Notice,
  Page,
  Row,
  SearchInput,
  Section,
  Tag,
  Toolbar,
  useCommand,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { barToChoosing, barToEditing, type Choice, chosenCredits, clashesOf, type Selection } from '../domain';
import { api } from './api';
import { titleOf, useDescribeOffering } from './words';

const TONES = { draft: 'grey', submitted: 'blue', returned: 'orange', approved: 'green' } as const;

/** Seats go while the screen is open. */
const REFRESH_MS = 30_000;

function ChoiceRow({
  offering,
  selection,
  isEditable,
}: {
  offering: Choice;
  selection: Selection;
  isEditable: boolean;
}): ReactNode {
  const { t } = useTranslation(['selection', 'common']);
  const [describe, run] = [useDescribeOffering(), useCommand()];
  const { id: offeringId, isChosen, holdsSeat, isPassed } = offering;
  const clashes = clashesOf(offering, selection.offerings);
  const bar = !isChosen && barToChoosing(offering, selection);
  const verb = t(isChosen ? 'common:remove' : 'common:add');
  const toggle = (): void =>
    run(() =>
      api.call('PUT /people/:id/choices', {
        params: { id: selection.person.id },
        body: { offeringId, isChosen: !isChosen },
      }),
    );

  return (
    <Row
      title={titleOf(offering)}
      detail={dotted(
        describe(offering),
        isPassed && t('passed'),
        holdsSeat && !isChosen && t('dropping'),
        bar && errorText(bar),
      )}
      tag={
        clashes.length > 0 && (
          <Tag tone="orange" icon={IconAlertTriangle}>
            {t('clash', { codes: clashes.map(({ code }) => code).join(', ') })}
          </Tag>
        )
      }
      after={
        isEditable && (
          <Button
            mr={8}
            px="sm"
            variant={isChosen ? 'subtle' : 'light'}
            disabled={Boolean(bar)}
            aria-label={`${verb}: ${titleOf(offering)}`}
            onClick={toggle}
          >
            {verb}
          </Button>
        )
      }
    />
  );
}

function decide({ person, term }: Selection, state: 'approved' | 'returned', comment: string): Promise<unknown> {
  return api.call('PUT /people/:id/selection', {
    params: { id: person.id },
    body: { termId: term.id, state, comment },
  });
}

function ReturnDialog({ selection, onClose }: { selection: Selection; onClose(): void }): ReactNode {
  const { t } = useTranslation('selection');
  const { values, bind } = useFields({ comment: '' });

  return (
    <FormDialog
      title={t('return')}
      submitLabel={t('return')}
      onSubmit={() => decide(selection, 'returned', values.comment)}
      onClose={onClose}
    >
      <Textarea label={t('comment')} required rows={3} maxLength={2000} {...bind('comment')} />
    </FormDialog>
  );
}

function Status({ selection, bar }: { selection: Selection; bar?: Error }): ReactNode {
  const { t } = useTranslation(['selection', 'advising', 'menus']);
  const [formats, run, hasGrades] = [useFormats(), useCommand(), useArea('grades')];
  const [dialog, open] = useDialog();
  const { person, term, period, state, comment, advisor, canEdit, canDecide, offerings } = selection;
  const isSent = state === 'submitted' || state === 'approved';
  const submit = (): Promise<unknown> =>
    api.call('POST /people/:id/selection', { params: { id: person.id }, body: { termId: term.id } });

  return (
    <Card>
      <div>
        <Figure value={formats.number(chosenCredits(offerings))}>
          {t('ofCredits', { limit: formats.number(period.maxCredits) })}
        </Figure>
        <Meter label={t('maxCredits')} value={chosenCredits(offerings)} most={period.maxCredits} />
      </div>
      <Notice tone={TONES[state]}>
        {dotted(
          t(`states.${state}`, { days: formats.days(period.firstDay, period.lastDay) }),
          comment,
          advisor && state === 'submitted' && t('advising:advisedBy', advisor),
        )}
      </Notice>
      {bar && canEdit && !isSent && <Notice tone="yellow">{errorText(bar)}</Notice>}
      <Toolbar>
        {canEdit && !bar && (
          <Button disabled={!offerings.some(({ holdsSeat }) => holdsSeat)} onClick={() => run(submit)}>
            {t('send')}
          </Button>
        )}
        {canDecide && state === 'submitted' && (
          <Button onClick={() => run(() => decide(selection, 'approved', ''))}>{t('approve')}</Button>
        )}
        {canDecide && isSent && (
          <Button
            variant="default"
            onClick={() => open((close) => <ReturnDialog selection={selection} onClose={close} />)}
          >
            {t('return')}
          </Button>
        )}
        {canDecide && hasGrades && (
          <Button
            variant="subtle"
            renderRoot={(props) => <Link {...props} to="/records/$personId" params={{ personId: person.id }} />}
          >
            {t('menus:record')}
          </Button>
        )}
      </Toolbar>
      {dialog}
    </Card>
  );
}

function Choosing({ selection }: { selection: Selection }): ReactNode {
  const { t } = useTranslation(['selection', 'common']);
  const [search, setSearch] = useState('');
  const bar = barToEditing(selection, useToday());
  const { offerings, canEdit } = selection;
  const [others, more] = useFirstItems(
    offerings.filter((one) => !one.holdsSeat && matchesSearch(`${titleOf(one)} ${one.teacher ?? ''}`, search)),
    30,
  );
  const rowOf = (offering: Choice): ReactNode => (
    <ChoiceRow key={offering.id} offering={offering} selection={selection} isEditable={canEdit && !bar} />
  );

  return (
    <Columns min={400}>
      <Section>
        <Status selection={selection} bar={bar} />
        <Section title={t('chosen')}>
          <List label={t('chosen')} empty={t('noneChosen')}>
            {offerings.filter(({ holdsSeat }) => holdsSeat).map(rowOf)}
          </List>
        </Section>
      </Section>
      <Section title={t('courses')}>
        <Toolbar>
          <SearchInput label={t('search')} value={search} onChange={setSearch} />
        </Toolbar>
        <List empty={t(search ? 'common:nothingFound' : 'noOthers')}>{others.map(rowOf)}</List>
        {more}
      </Section>
    </Columns>
  );
}

export function SelectionScreen(): ReactNode {
  const { t } = useTranslation(['selection', 'menus']);
  const viewer = useViewer();
  const { personId: id = viewer.id, termId } = useParams({ strict: false });
  const query = useQuery({
    ...api.query('GET /people/:id/selection', { params: { id }, query: { termId } }),
    refetchInterval: REFRESH_MS,
  });
  const { person, term } = query.data?.selection ?? {};

  return (
    <Page title={t('menus:selection')} subtitle={dotted(id !== viewer.id && person?.name, term?.name)} back="history">
      <Loaded query={query}>
        {({ selection }) =>
          selection ? (
            <Choosing selection={selection} />
          ) : (
            <EmptyState icon={IconCalendarOff} title={t('none')} text={t('noneHint')} />
          )
        }
      </Loaded>
    </Page>
  );
}
