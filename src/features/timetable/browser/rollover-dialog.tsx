import { NativeSelect, Text, TextInput } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields, useToday } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { DayRangeFields, Dialog, Form, List, Notice, Row, Section, toast } from '#platform/browser/ui';
import {
  LONGEST,
  type RolloverResult,
  type SchoolYear,
  suggestNextGroup,
  suggestNextYear,
  type YearOverview,
} from '../domain';
import { api } from './api';
import { Figures } from './figures';

const COUNTS = ['homeGroups', 'classes', 'lessons', 'moving', 'leaving'] as const;

interface RolloverProps {
  year: SchoolYear;
  groups: YearOverview['homeGroups'];
  /** Tells a group from its namesakes. */
  labelOf(group: YearOverview['homeGroups'][number]): string;
  onStarted(yearId: string | null): void;
  onClose(): void;
}

function Preview({ year, result }: { year: SchoolYear; result: RolloverResult }): ReactNode {
  const { t } = useTranslation('timetable');
  const formats = useFormats();
  const isEarly = useToday() <= year.lastDay;

  return (
    <>
      <Figures figures={COUNTS.map((count) => [t(`rollover.${count}`), result[count]])} />
      {result.terms.length > 0 && (
        <Section title={t('rollover.terms')}>
          <List>
            {result.terms.map(({ name, firstDay, lastDay }) => (
              <Row key={firstDay} title={name} detail={formats.days(firstDay, lastDay)} />
            ))}
          </List>
        </Section>
      )}
      <Text size="sm">{t('rollover.closes', { name: year.name })}</Text>
      {isEarly && (
        <Notice tone="orange" icon={IconAlertTriangle}>
          {t('rollover.early', { name: year.name, day: formats.day(year.lastDay) })}
        </Notice>
      )}
    </>
  );
}

export function RolloverDialog({ year, groups, labelOf, onStarted, onClose }: RolloverProps): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const fields = useFields(suggestNextYear(year));
  const goesTo = useFields(
    Object.fromEntries(groups.map((group) => [group.id, suggestNextGroup(group, groups)?.id ?? ''])),
  );
  const [preview, setPreview] = useState<RolloverResult>();

  const moves = Object.entries(goesTo.values).flatMap(([from, to]) => (to ? { from, to } : []));
  const destinations = [
    { value: '', label: t('rollover.nowhere') },
    ...groups.map((group) => ({ value: group.id, label: labelOf(group) })),
  ];
  const roll = (dryRun: boolean): Promise<RolloverResult> =>
    api.call('POST /school-years/:id/rollover', { params: year, query: { dryRun }, body: { ...fields.values, moves } });

  async function start(): Promise<void> {
    onStarted((await roll(false)).id);
    toast(t('rollover.done', fields.values));
  }

  return (
    <Dialog title={t('rollover.title')} size="lg" onClose={onClose}>
      {preview ? (
        <Form
          key="confirm"
          submitLabel={t('rollover.submit', fields.values)}
          onSubmit={start}
          onDone={onClose}
          onCancel={() => setPreview(undefined)}
        >
          <Preview year={year} result={preview} />
        </Form>
      ) : (
        <Form
          key="choose"
          submitLabel={t('rollover.preview')}
          onSubmit={() => roll(true).then(setPreview)}
          onCancel={onClose}
        >
          <TextInput label={t('common:name')} required maxLength={LONGEST.title} {...fields.bind('name')} />
          <DayRangeFields {...fields} />
          <Section title={t('rollover.moves')} hint={t('rollover.movesHint')}>
            <List empty={t('groups.none')}>
              {groups.map((group) => (
                <Row
                  key={group.id}
                  title={labelOf(group)}
                  detail={t('members.count', { count: group.members })}
                  tag={
                    <NativeSelect
                      w={160}
                      aria-label={t('rollover.goesTo', { name: labelOf(group) })}
                      data={destinations}
                      {...goesTo.bind(group.id)}
                    />
                  }
                />
              ))}
            </List>
          </Section>
        </Form>
      )}
    </Dialog>
  );
}
