import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { listedIn } from '#core/text';
import { useKept } from '#features/guide/browser';
import { useViewer } from '#platform/browser/state';
import { Card, Prose, Section, Toolbar } from '#platform/browser/ui';
import { helpSource } from './look';
import { textOf } from './page-text';

/** One at a time, until they have been read on this device. */
export function Tips(): ReactNode {
  const { t } = useTranslation(['help', 'common']);
  const [key, kept] = [`adsum.tips ${useViewer().id}`, useKept(helpSource)];
  const [place, setPlace] = useState(() => Number(localStorage.getItem(key)));
  const tips = kept ? listedIn(textOf(kept.data, 'tips'), /\n/) : [];

  function goTo(next: number): void {
    localStorage.setItem(key, String(next));
    setPlace(next);
  }

  return (
    place < tips.length && (
      <Section title={t('tip', { number: place + 1, total: tips.length })}>
        <Card>
          <Prose>{tips[place] ?? ''}</Prose>
          <Toolbar>
            {place + 1 < tips.length && (
              <Button variant="light" onClick={() => goTo(place + 1)}>
                {t('nextTip')}
              </Button>
            )}
            <Button variant="subtle" onClick={() => goTo(Number.MAX_SAFE_INTEGER)}>
              {t('hideTips')}
            </Button>
          </Toolbar>
        </Card>
      </Section>
    )
  );
}
