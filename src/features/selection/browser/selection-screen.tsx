import { Button } from '@mantine/core';
import { IconAlertTriangle, IconCalendarOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { matchesSearch } from '#core/text';
import { useToday, useViewer } from '#platform/browser/state';
import { dotted, errorText } from '#platform/browser/text';
import {
  Columns,
  EmptyState,
  List,
  Loaded,
  Page,
  Row,
  SearchInput,
  Section,
  Tag,
  Toolbar,
  useCommand,
  useFirstItems,
} from '#platform/browser/ui';
import { barToChoosing, barToEditing, type Choice, clashesOf, type Selection } from '../domain';
import { api } from './api';
import { Status } from './selection-status';
import { titleOf, useDescribeOffering } from './words';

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
