import { Button, Text, TextInput } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { medianRssi } from '#core/advertisement';
import { currentShell } from '#core/shell';
import { useFormats } from '#platform/browser/text';
import { ErrorNotice, FormDialog, Meter, Notice } from '#platform/browser/ui';
import { type Beacon, beaconProblem, calibrate, RSSI_RANGE, recogniser } from '../domain';
import { api } from './api';
import { useScan } from './use-scan';

const SAMPLE_MS = 3000;
const SAMPLES = 10;

/** Above this share, being outside is hardly told from being inside. */
const POOR = 0.2;

type Place = 'inside' | 'outside';

/** A strength for each few seconds of a walk. Nothing where the beacon was not heard. */
type Walk = (number | undefined)[];

const strengthsOf = (walk: Walk): number[] => walk.map((strength) => strength ?? -Infinity);

export function CalibrateDialog({ beacon, onClose }: { beacon: Beacon; onClose(): void }): ReactNode {
  const { t } = useTranslation('beacons');
  const { percent } = useFormats();
  const [walks, setWalks] = useState<Record<Place, Walk>>({ inside: [], outside: [] });
  const [place, setPlace] = useState<Place>();
  const [typed, setTyped] = useState<string>();
  const [recognise] = useState(() => recogniser([beacon], Date.now()));
  const readings = useRef<number[]>([]);

  const isWalking = place !== undefined && walks[place].length < SAMPLES;
  const error = useScan(isWalking, beacon.identity, (heard) => recognise(heard) && readings.current.push(heard.rssi));

  useEffect(() => {
    if (!isWalking || error) return;

    const timer = setInterval(() => {
      const strength = medianRssi(readings.current.splice(0));
      setWalks((all) => ({ ...all, [place]: [...all[place], strength] }));
    }, SAMPLE_MS);

    return () => clearInterval(timer);
  }, [isWalking, place, error]);

  function walk(next: Place): void {
    readings.current = [];
    setWalks({ ...walks, [next]: [] });
    setTyped(undefined);
    setPlace(next);
  }

  const heard = walks.inside.filter((strength) => strength !== undefined);
  const isMeasured = !isWalking && walks.inside.length > 0;
  const result = isMeasured && heard.length > 0 ? calibrate(heard, strengthsOf(walks.outside)) : undefined;
  const minimum = typed ?? String(result?.minimumRssi ?? beacon.minimumRssi);

  return (
    <FormDialog
      title={t('calibrate.title')}
      disabled={isWalking && !error}
      onSubmit={() => api.call('PUT /beacons/:id', { params: beacon, body: { minimumRssi: Number(minimum) } })}
      onClose={onClose}
    >
      <Text>{t(currentShell() ? 'calibrate.text' : 'calibrate.needsApp')}</Text>
      {currentShell() &&
        (['inside', 'outside'] as const).map((one) => (
          <Button key={one} variant="default" disabled={isWalking && !error} onClick={() => walk(one)}>
            {t(`calibrate.${one}`)}
          </Button>
        ))}
      {isWalking && !error && <Meter label={t('calibrate.walking')} value={walks[place].length} most={SAMPLES} />}
      <ErrorNotice error={error ?? (isMeasured && !result && beaconProblem('beacon-unheard'))} />
      {result && walks.outside.length > 0 && (
        <Notice tone={result.outside > POOR ? 'yellow' : 'green'}>
          {t('calibrate.result', { inside: percent(100 * result.inside), outside: percent(100 * result.outside) })}
        </Notice>
      )}
      <TextInput
        label={t('calibrate.minimum')}
        type="number"
        required
        min={RSSI_RANGE.least}
        max={RSSI_RANGE.most}
        value={minimum}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
