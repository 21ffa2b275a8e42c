import { NativeSelect } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Programme } from '#features/programmes/domain';
import { useFields, useToday } from '#platform/browser/state';
import { Columns, List, Loaded, Row, Section, Segments, Tag } from '#platform/browser/ui';
import { type BoardFilter, currentCampaign, type Leaderboard, type Place } from '../domain';
import { api } from './api';
import styles from './visits.module.css';

type Read = (filter: BoardFilter) => { queryKey: unknown[]; queryFn(): Promise<Leaderboard> };

export function Board({ read }: { read: Read }): ReactNode {
  const { t } = useTranslation('visits');
  const { values, set, bind } = useFields({ by: 'points' as BoardFilter['by'], school: '', kind: '' });
  const query = useQuery({ ...read(values), placeholderData: keepPreviousData });
  const choices = (all: string, names: string[]): { value: string; label: string }[] => [
    { value: '', label: all },
    ...names.map((value) => ({ value, label: value })),
  ];

  const rowOf = (place: Place, isOwn: boolean): ReactNode => (
    <Row
      key={place.alias}
      lead={
        <span className={styles.place} data-tone={place.rank <= 3 ? 'yellow' : 'grey'}>
          {place.rank}
        </span>
      }
      title={isOwn ? t('board.you', place) : place.alias}
      detail={place.school}
      tag={<Tag tone={isOwn ? 'green' : 'grey'}>{t(`counts.${values.by}`, { count: place[values.by] })}</Tag>}
    />
  );

  return (
    <>
      <Segments<BoardFilter['by']>
        label={t('board.by')}
        options={(['points', 'visits'] as const).map((value) => ({ value, label: t(`board.${value}`) }))}
        value={values.by}
        onChoose={(by) => set({ by })}
      />
      <Loaded query={query}>
        {({ top, own, schools, kinds }) => (
          <>
            {schools.length + kinds.length > 0 && (
              <Columns min={140}>
                <NativeSelect
                  label={t('board.school')}
                  data={choices(t('board.allSchools'), schools)}
                  {...bind('school')}
                />
                <NativeSelect label={t('board.kind')} data={choices(t('board.allKinds'), kinds)} {...bind('kind')} />
              </Columns>
            )}
            <List label={t('board.title')} empty={t('board.none')}>
              {[...top, ...(own && !top.some(({ alias }) => alias === own.alias) ? [own] : [])].map((place) =>
                rowOf(place, place.alias === own?.alias),
              )}
            </List>
          </>
        )}
      </Loaded>
    </>
  );
}

export function ProgrammeBoard({ programme: { id, campaigns } }: { programme: Programme }): ReactNode {
  const { t } = useTranslation('visits');
  const today = useToday();
  const [chosenId, setChosenId] = useState<string>();
  const campaignId = (campaigns.find((one) => one.id === chosenId) ?? currentCampaign(campaigns, today))?.id;

  return (
    <Section title={t('board.title')}>
      {campaigns.length > 1 && (
        <NativeSelect
          label={t('board.campaign')}
          data={campaigns.map((one) => ({ value: one.id, label: one.name }))}
          value={campaignId}
          onChange={(event) => setChosenId(event.currentTarget.value)}
        />
      )}
      <Board
        read={(filter) =>
          api.query('GET /programmes/:id/leaderboard', { params: { id }, query: { ...filter, campaignId } })
        }
      />
    </Section>
  );
}
