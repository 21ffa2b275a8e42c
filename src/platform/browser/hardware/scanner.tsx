import { ActionIcon, Stack } from '@mantine/core';
import { IconBolt, IconBoltOff } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Camera, useCamera } from './camera';
import { useScanning } from './scanning';
import type { Facing } from './stream';
import { Viewfinder } from './viewfinder';
import styles from './viewfinder.module.css';

interface ScannerProps {
  /** Names the viewfinder for those who can't see it. */
  label: string;
  /** Nothing more is read until it settles. It shows its own failures. */
  onScan(text: string): Promise<void>;
  /** Another way to enter the code, always shown. */
  fallback?: ReactNode;
  facing?: Facing;
  readsBarcodes?: boolean;
}

export function Scanner({ label, onScan, fallback, facing = 'environment', readsBarcodes }: ScannerProps): ReactNode {
  const camera = useCamera(facing);
  const { hasFailed, retry } = useScanning(camera, onScan, readsBarcodes);
  const shown: Camera = hasFailed && !camera.failure ? { ...camera, failure: 'reader-unavailable', retry } : camera;

  return (
    <Stack>
      <Viewfinder camera={shown} label={label}>
        <div className={styles.aim} />
        {camera.track && <Torch key={camera.track.id} track={camera.track} />}
      </Viewfinder>
      {fallback}
    </Stack>
  );
}

function Torch({ track }: { track: MediaStreamTrack }): ReactNode {
  const { t } = useTranslation('hardware');
  const [isOn, setIsOn] = useState(false);

  const capabilities: MediaTrackCapabilities & { torch?: boolean } = track.getCapabilities?.() ?? {};
  if (!capabilities.torch) return null;

  function toggle(): void {
    const wish: MediaTrackConstraintSet & { torch: boolean } = { torch: !isOn };

    track.applyConstraints({ advanced: [wish] }).then(
      () => setIsOn(wish.torch),
      () => setIsOn(isOn),
    );
  }

  return (
    <div className={styles.torch}>
      <ActionIcon
        variant={isOn ? 'filled' : 'default'}
        color="indigo"
        radius="xl"
        aria-label={t('torch')}
        aria-pressed={isOn}
        onClick={toggle}
      >
        {isOn ? <IconBolt size={22} aria-hidden /> : <IconBoltOff size={22} aria-hidden />}
      </ActionIcon>
    </div>
  );
}
