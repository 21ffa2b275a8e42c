import { Button } from '@mantine/core';
import { IconCheck, IconTrophy } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Columns, EmptyState, List, Page, Pages, Row, Section, Tag } from '#platform/browser/ui';
import type { Award } from '../domain';
import { api } from './api';
import { StandingCard, useLevelName, useLevelTerms } from './standing';

export function PointsScreen(): ReactNode {
  const { t } = useTranslation('levels');
  const { data } = useQuery(api.query('GET /me/standing'));
  const termsOf = useLevelTerms();
  const [nameOf, formats, { zone }] = [useLevelName(), useFormats(), useViewer().site];

  return (
    <Page title={t('title')} back={{ to: '/community' }}>
      <Columns min={400}>
        <Section>
          <StandingCard />
          {data && (
            <List label={t('levels')}>
              {data.levels.map((level, place) => (
                <Row
                  key={level.points}
                  title={nameOf(level, place)}
                  detail={termsOf(level)}
                  tag={
                    level.points <= data.points && (
                      <Tag tone="green" icon={IconCheck}>
                        {t('reached')}
                      </Tag>
                    )
                  }
                />
              ))}
            </List>
          )}
        </Section>
        <Section title={t('history')}>
          <Pages<Award>
            queryKey={['awards']}
            load={(_, offset) => api.call('GET /me/awards', { query: { offset } })}
            empty={
              <EmptyState icon={IconTrophy} title={t('none')} text={t('noneText')}>
                <Button component={Link} to="/contests">
                  {t('toContests')}
                </Button>
              </EmptyState>
            }
          >
            {(awards) => (
              <List>
                {awards.map(({ sourceId, title, points, earnedAt }) => (
                  <Row
                    key={sourceId}
                    title={title}
                    detail={formats.moment(earnedAt, zone)}
                    tag={<Tag tone="green">+{formats.number(points)}</Tag>}
                  />
                ))}
              </List>
            )}
          </Pages>
        </Section>
      </Columns>
    </Page>
  );
}
