import { Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, SCHOLARS } from '#core/actor';
import { Copied } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Figure, Meter, Notice } from '#platform/browser/ui';
import { type Level, pointsNeeded, type Unlock } from '../domain';
import { api } from './api';

export function useLevelName(): (level: Level, place: number) => string {
  const { t } = useTranslation('levels');

  return ({ name }, place) => name || t('level', { number: place + 1 });
}

export function useLevelTerms(): (level: Level) => string {
  const { t } = useTranslation('levels');

  return ({ points, unlocks }) => dotted(t('from', { points }), ...unlocks.map((unlock) => t(`unlocks.${unlock}`)));
}

/** Whether the viewer may do it, and otherwise a notice of what it takes. */
export function useLock(unlock: Unlock): { isOpen: boolean; notice: ReactNode } {
  const { t } = useTranslation('levels');
  const { data } = useQuery({ ...api.query('GET /me/standing'), enabled: hasRole(useViewer(), SCHOLARS) });
  const isOpen = data?.unlocked.includes(unlock) ?? false;
  const needed = data && !isOpen && pointsNeeded(data.levels, unlock);

  return {
    isOpen,
    notice: data && !!needed && (
      <Notice icon={IconLock}>{t(`locked.${unlock}`, { needed, points: data.points })}</Notice>
    ),
  };
}

export function StandingCard(): ReactNode {
  const { t } = useTranslation('levels');
  const [nameOf, formats] = [useLevelName(), useFormats()];

  return (
    <Copied name="standing" query={api.query('GET /me/standing')}>
      {({ points, levels }) => {
        const place = levels.findLastIndex((level) => level.points <= points);
        const [current, next] = [levels[place] as Level, levels[place + 1]];
        const ahead = next ? t('toNext', { count: next.points - points, name: nameOf(next, place + 1) }) : t('top');

        return (
          <Card>
            <Figure value={formats.number(points)}>
              {dotted(t('points', { count: points }), nameOf(current, place))}
            </Figure>
            {next && <Meter label={ahead} value={points - current.points} most={next.points - current.points} />}
            <Text size="sm" c="dimmed">
              {dotted(ahead, ...(next?.unlocks ?? []).map((unlock) => t(`unlocks.${unlock}`)))}
            </Text>
          </Card>
        );
      }}
    </Copied>
  );
}
