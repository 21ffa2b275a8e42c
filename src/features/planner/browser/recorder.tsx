import { Button } from '@mantine/core';
import { IconMicrophone, IconPlayerStop } from '@tabler/icons-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorNotice } from '#platform/browser/ui';
import { PLANNER_LIMITS, plannerProblem } from '../domain';

const BITS_PER_SECOND = 32_000;

interface RecorderProps {
  onRecorded(sound: Blob): void;
  onBusy(isRecording: boolean): void;
}

export function Recorder({ onRecorded, onBusy }: RecorderProps): ReactNode {
  const { t } = useTranslation('planner');
  const [recorder, setRecorder] = useState<MediaRecorder>();
  const [error, setError] = useState<unknown>();
  const finish = useEffectEvent((sound: Blob) => {
    setRecorder(undefined);
    onBusy(false);
    if (sound.size > 0) onRecorded(sound);
  });

  useEffect(() => {
    if (!recorder) return;

    const limit = setTimeout(() => recorder.stop(), PLANNER_LIMITS.recordingMinutes * 60_000);
    recorder.addEventListener('dataavailable', ({ data }) => finish(data));
    recorder.start();

    return () => {
      clearTimeout(limit);
      for (const track of recorder.stream.getTracks()) track.stop();
    };
  }, [recorder]);

  async function start(): Promise<void> {
    try {
      setRecorder(
        new MediaRecorder(await navigator.mediaDevices.getUserMedia({ audio: true }), {
          audioBitsPerSecond: BITS_PER_SECOND,
        }),
      );
      setError(undefined);
      onBusy(true);
    } catch {
      setError(plannerProblem('microphone-unavailable'));
    }
  }

  return (
    <>
      {recorder ? (
        <Button color="red" leftSection={<IconPlayerStop size={18} aria-hidden />} onClick={() => recorder.stop()}>
          {t('stop')}
        </Button>
      ) : (
        <Button variant="default" leftSection={<IconMicrophone size={18} aria-hidden />} onClick={start}>
          {t('record')}
        </Button>
      )}
      <ErrorNotice error={error} />
    </>
  );
}
