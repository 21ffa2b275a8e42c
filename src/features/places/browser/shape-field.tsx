import { Button, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useKept } from '#features/guide/browser';
import { currentPosition } from '#platform/browser/hardware';
import { Notice, Toolbar, toastError } from '#platform/browser/ui';
import type { Position, Shape } from '../domain';
import { type Drawn, MapView } from './map-view';
import { mapSource } from './source';

/** A point is moved by each tap, and a line or area gets a corner. */
export function ShapeField({ value, onChange }: { value: Shape; onChange(shape: Shape): void }): ReactNode {
  const { t } = useTranslation(['places', 'common']);
  const { places = [], tiles } = useKept(mapSource)?.data ?? {};
  const [{ kind, rings }, centre] = [value, useRef<() => Position>(null)];
  const [focus, setFocus] = useState(rings.flat());
  const [typed, setTyped] = useState('');

  const last = rings.at(-1) ?? [];
  const setLast = (points: Position[]): void => onChange({ kind, rings: [...rings.slice(0, -1), points] });
  const add = (point: Position): void =>
    kind === 'point' ? onChange({ kind, rings: [[point]] }) : setLast([...last, point]);
  const own: Drawn[] =
    last.length === 0
      ? []
      : [
          { shape: value, isChosen: true },
          ...(last.length < 3 ? [{ shape: { kind: 'point' as const, rings: [last] }, isChosen: true }] : []),
        ];

  function goTo(point: Position): void {
    setFocus([point]);
    if (kind === 'point') add(point);
  }

  function type(text: string): void {
    const [latitude = Number.NaN, longitude = Number.NaN] = text.match(/-?\d+\.\d+/g)?.map(Number) ?? [];

    setTyped(text);
    if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) goTo([latitude, longitude]);
  }

  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        {t(kind === 'point' ? 'tapPoint' : 'tapCorners')}
      </Text>
      {places.length === 0 && !tiles?.url && <Notice>{t('isBlank')}</Notice>}
      <MapView
        label={t('drawing')}
        drawn={[...places.map(({ shape }) => ({ shape })), ...own]}
        focus={focus.length > 0 ? focus : places.flatMap(({ shape }) => shape.rings.flat())}
        onPick={add}
        centre={centre}
      />
      <Toolbar>
        <Button variant="default" onClick={() => centre.current && add(centre.current())}>
          {t('addCentre')}
        </Button>
        <Button
          variant="default"
          onClick={() => currentPosition().then(({ latitude, longitude }) => goTo([latitude, longitude]), toastError)}
        >
          {t('myPosition')}
        </Button>
        {kind !== 'point' && (
          <Button variant="default" disabled={last.length === 0} onClick={() => setLast(last.slice(0, -1))}>
            {t('common:undo')}
          </Button>
        )}
      </Toolbar>
      <TextInput
        label={t('coordinates')}
        placeholder="40.4168, -3.7038"
        value={typed}
        onChange={(event) => type(event.currentTarget.value)}
      />
    </Stack>
  );
}
