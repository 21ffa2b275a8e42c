import { Button, NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { toInstant } from '#core/time';
import { useFields } from '#platform/browser/state';
import { Columns, ErrorNotice, FormDialog, List, Notice, Row, Segments } from '#platform/browser/ui';
import {
  bareHex,
  beaconProblem,
  decodeBeacon,
  type Ephemeral,
  type Frame,
  findCounter,
  RSSI_RANGE,
  typedIdentity,
} from '../domain';
import { api } from './api';
import { useScan } from './use-scan';

const MOST_LISTED = 12;

interface Found extends Frame {
  rssi: number;
  at: number;
}

function ephemeralOf({ identity, at }: Found, typedKey: string, exponent: number): Ephemeral {
  const key = bareHex(typedKey);
  const seconds = /^[\da-f]{32}$/.test(key) ? findCounter({ key, exponent }, identity) : undefined;
  if (seconds === undefined) throw beaconProblem('beacon-key-wrong');

  return { key, exponent, startedAt: toInstant(at - 1000 * seconds), pairedAt: toInstant(at) };
}

/** In the order first heard, so that rows don't move under a finger. */
function Scan({ chosen, onChoose }: { chosen?: Found; onChoose(found: Found): void }): ReactNode {
  const { t } = useTranslation('beacons');
  const [found, setFound] = useState(new Map<string, Found>());

  const error = useScan(true, null, ({ bytes, rssi }) => {
    const frame = rssi < 0 && decodeBeacon(bytes);
    const at = Date.now();

    if (frame && at - (found.get(frame.identity)?.at ?? 0) > 1000)
      setFound((known) => new Map(known).set(frame.identity, { ...frame, rssi, at }));
  });

  const loudest = new Set([...found.values()].sort((a, b) => b.rssi - a.rssi).slice(0, MOST_LISTED));

  return (
    <>
      <ErrorNotice error={error} />
      {currentShell()?.platform === 'ios' && <Notice>{t('pair.ios')}</Notice>}
      <List empty={t('pair.listening')}>
        {[...found.values()]
          .filter((one) => loudest.has(one))
          .map((one) => (
            <Row
              key={one.identity}
              title={`${t(`formats.${one.format}`)} · ${t('rssi', { rssi: one.rssi })}`}
              detail={one.identity}
              after={
                <Button
                  mr={8}
                  variant={one.identity === chosen?.identity ? 'filled' : 'default'}
                  aria-pressed={one.identity === chosen?.identity}
                  aria-label={`${t('pair.choose')}: ${one.identity}`}
                  onClick={() => onChoose(one)}
                >
                  {t('pair.choose')}
                </Button>
              }
            />
          ))}
      </List>
    </>
  );
}

export function PairDialog({
  classId,
  rooms,
  onClose,
}: {
  classId: string;
  rooms: string[];
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['beacons', 'common']);
  const [way, setWay] = useState<'scan' | 'type'>(currentShell() ? 'scan' : 'type');
  const [chosen, choose] = useState<Found>();
  const { values, bind } = useFields({ name: '', room: '', uuid: '', major: '', minor: '', key: '', exponent: '10' });
  const isEphemeral = way === 'scan' && chosen?.format === 'eddystone-eid';

  async function pair(): Promise<void> {
    const ephemeral = isEphemeral ? ephemeralOf(chosen, values.key, Number(values.exponent)) : null;
    const identity =
      way === 'scan' && chosen ? chosen.identity : typedIdentity(values.uuid, values.major, values.minor);
    const body = {
      name: values.name,
      room: values.room || null,
      identity: ephemeral ? null : identity,
      ephemeral,
      minimumRssi: RSSI_RANGE.usual,
    };

    await api.call('POST /classes/:id/beacons', { params: { id: classId }, body });
  }

  return (
    <FormDialog
      title={t('pair.title')}
      submitLabel={t('pair.submit')}
      disabled={way === 'scan' && !chosen}
      onSubmit={pair}
      onClose={onClose}
    >
      <Segments
        label={t('pair.title')}
        options={(['scan', 'type'] as const).map((value) => ({ value, label: t(`pair.${value}`) }))}
        value={way}
        onChoose={setWay}
      />
      {way === 'scan' &&
        (currentShell() ? <Scan chosen={chosen} onChoose={choose} /> : <Notice>{t('pair.needsApp')}</Notice>)}
      {way === 'type' && (
        <>
          <TextInput label="UUID" required autoComplete="off" {...bind('uuid')} />
          <Columns min={120}>
            <TextInput label="Major" required inputMode="numeric" {...bind('major')} />
            <TextInput label="Minor" required inputMode="numeric" {...bind('minor')} />
          </Columns>
        </>
      )}
      {isEphemeral && (
        <>
          <Text size="sm" c="dimmed">
            {t('pair.eidHint')}
          </Text>
          <TextInput label={t('pair.key')} required autoComplete="off" {...bind('key')} />
          <TextInput label={t('pair.exponent')} required type="number" min={0} max={15} {...bind('exponent')} />
        </>
      )}
      <TextInput label={t('common:name')} required maxLength={80} autoComplete="off" {...bind('name')} />
      <NativeSelect
        label={t('pair.serves')}
        data={[
          { value: '', label: t('thisClass') },
          ...rooms.map((room) => ({ value: room, label: t('inRoom', { room }) })),
        ]}
        {...bind('room')}
      />
    </FormDialog>
  );
}
