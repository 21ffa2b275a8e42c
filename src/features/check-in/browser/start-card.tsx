import { Button, Checkbox, Text } from '@mantine/core';
import { IconPlayerPlay, IconRepeat } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { v4 as randomSalt } from 'uuid';
import { unique } from '#core/collections';
import { CHECK_IN_METHODS, type CheckInMethod } from '#features/methods/domain';
import { act, idsOnRoll, type Lesson } from '#features/roll/browser';
import { currentPosition } from '#platform/browser/hardware';
import { useFields } from '#platform/browser/state';
import { Card, ErrorNotice } from '#platform/browser/ui';
import { beginCheckIn } from '../domain';
import { MethodChoices } from './method-choices';

const USUAL_RADIUS = 50;

/** Starts from the class's settings. What is changed here holds for this session only. */
export function StartCard({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('check-in');
  const { room, rounds, ...policy } = lesson.carried.policy;
  const metres = policy.radiusMetres ?? USUAL_RADIUS;
  const { values, set } = useFields({
    methods: policy.methods.length > 0 ? policy.methods : (['code', 'pass'] as CheckInMethod[]),
    needsPosition: policy.radiusMetres !== null,
  });
  const hasCode = values.methods.includes('code');

  const start = useMutation({
    async mutationFn(inRounds: boolean) {
      const radiusMetres = hasCode && values.needsPosition ? metres : null;
      const place =
        radiusMetres === null ? undefined : { position: room ?? (await currentPosition()), salt: randomSalt() };
      // A beacon counts minutes and not rounds. Whoever has no app, or no Bluetooth, can show a pass.
      const needsPass = values.methods.includes('radio') || values.methods.includes('beacon');
      const methods = unique([...values.methods, ...(needsPass ? ['pass' as const] : [])]).filter(
        (one) => !inRounds || one !== 'beacon',
      );
      const terms = { ...policy, methods, radiusMetres, rounds: inRounds ? rounds : null };

      await act(lesson.session, beginCheckIn(idsOnRoll(lesson), terms, place));
    },
  });
  const disabled = values.methods.length === 0 || start.isPending;

  return (
    <Card>
      <MethodChoices
        value={values.methods}
        among={CHECK_IN_METHODS.filter((one) => one !== 'beacon' || policy.methods.includes(one))}
        onChange={(methods) => set({ methods })}
      />
      {hasCode && (
        <Checkbox
          label={t(room ? 'nearRoom' : 'nearMe', { metres })}
          checked={values.needsPosition}
          onChange={(event) => set({ needsPosition: event.currentTarget.checked })}
        />
      )}
      <ErrorNotice error={start.error} />
      <Button
        h={52}
        disabled={disabled}
        leftSection={<IconPlayerPlay size={20} aria-hidden />}
        onClick={() => start.mutate(false)}
      >
        {t('start')}
      </Button>
      <Button
        variant="default"
        disabled={disabled}
        leftSection={<IconRepeat size={20} aria-hidden />}
        onClick={() => start.mutate(true)}
      >
        {t('startRounds', { count: rounds.count })}
      </Button>
      <Text size="sm" c="dimmed">
        {t('roundsHint', { every: rounds.everyMinutes, open: rounds.openMinutes, needed: rounds.presentFrom })}
      </Text>
    </Card>
  );
}
