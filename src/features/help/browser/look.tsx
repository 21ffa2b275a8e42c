import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useKept } from '#features/guide/browser';
import { Card, Section, ThemeChoice } from '#platform/browser/ui';
import { DEFAULT_OPTIONS, type Options } from '../domain';
import { api } from './api';

export const helpSource = { name: 'help', query: api.query('GET /help') };

const CHOSEN = 'adsum.chosen-look';

type Look = Record<'colour' | 'background', string>;

export function useOptions(): Options {
  return useKept(helpSource)?.data.options ?? DEFAULT_OPTIONS;
}

/** The person's choice while the site offers it, and otherwise the site's default. */
function lookWithin({ colours, backgrounds }: Options): Look {
  const chosen: Partial<Look> = JSON.parse(localStorage.getItem(CHOSEN) ?? '{}');
  const pick = (offered: string[], wish = ''): string => (offered.includes(wish) ? wish : (offered[0] ?? ''));

  return { colour: pick(colours, chosen.colour), background: pick(backgrounds, chosen.background) };
}

/** It is remembered for the next start, which shows it before any options have been read. */
export function applyLook(options: Options): void {
  const look = Object.values(lookWithin(options)).join(' ');

  document.documentElement.dataset.look = look;
  localStorage.setItem('adsum.look', look);
}

export function LookSection(): ReactNode {
  const { t } = useTranslation('help');
  const options = useOptions();
  const [, setChosen] = useState<Look>();
  const look = lookWithin(options);

  function choose(changes: Partial<Look>): void {
    localStorage.setItem(CHOSEN, JSON.stringify({ ...look, ...changes }));
    applyLook(options);
    setChosen({ ...look, ...changes });
  }

  return (
    <Section title={t('look')}>
      <Card>
        <NativeSelect
          label={t('colour')}
          data={options.colours.map((value) => ({ value, label: t(`colours.${value}`) }))}
          value={look.colour}
          onChange={(event) => choose({ colour: event.currentTarget.value })}
        />
        <NativeSelect
          label={t('background')}
          data={options.backgrounds.map((value) => ({ value, label: t(`backgrounds.${value}`) }))}
          value={look.background}
          onChange={(event) => choose({ background: event.currentTarget.value })}
        />
        <ThemeChoice />
      </Card>
    </Section>
  );
}
