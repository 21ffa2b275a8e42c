import { Button, Checkbox, Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { AREAS } from '#core/areas';
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '#core/languages';
import { areasOffFor } from '#core/purposes';
import { shrinkPicture } from '#platform/browser/hardware';
import { rememberViewer, useFields, useViewer } from '#platform/browser/state';
import { Card, Form, Logo, PictureButton, Section, toast, useCommand } from '#platform/browser/ui';
import { siteProblem } from '../domain';
import { api } from './api';
import { PurposeChoice } from './purpose-choice';
import { SiteFields } from './site-fields';

const LOGO_SIDE = 192;

export function SiteSettings(): ReactNode {
  const { t } = useTranslation(['sites', 'common']);
  const viewer = useViewer();
  const run = useCommand();
  const site = useFields({ name: viewer.site.name, zone: viewer.site.zone });
  const { values, set } = useFields({
    language: viewer.settings.language,
    purpose: viewer.settings.purpose,
    areasOff: viewer.settings.areasOff,
  });

  async function refresh(changed = viewer.site): Promise<void> {
    const { name: _name, ...settings } = await api.call('GET /site/front', { query: { site: viewer.site.id } });

    rememberViewer({ ...viewer, site: changed, settings });
  }

  async function save(): Promise<void> {
    await api.call('PUT /site/settings', { body: values });
    await refresh(await api.call('PUT /site', { body: site.values }));
  }

  async function upload(file: File): Promise<void> {
    const body = await shrinkPicture(file, LOGO_SIDE, 'whole');
    if (!body) throw siteProblem('not-a-logo');

    await api.call('PUT /site/logo', { body });
    await refresh();
  }

  return (
    <Section title={t('title')} hint={t('hint')}>
      <Card>
        <Group>
          <Logo logoId={viewer.settings.logoId} />
          <PictureButton label={t('logo')} saved={t('common:saved')} upload={upload} />
          {viewer.settings.logoId && (
            <Button variant="subtle" onClick={() => run(() => api.call('DELETE /site/logo').then(() => refresh()))}>
              {t('common:remove')}
            </Button>
          )}
        </Group>
        <Form onSubmit={save} onDone={() => toast(t('common:saved'))}>
          <SiteFields {...site} purpose={values.purpose} />
          <NativeSelect
            label={t('language')}
            description={t('languageHint')}
            data={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
            value={values.language}
            onChange={(event) => set({ language: event.currentTarget.value as Language })}
          />
          <PurposeChoice
            value={values.purpose}
            hint={t('purposeResets')}
            onChange={(purpose) => set({ purpose, areasOff: areasOffFor(purpose) })}
          />
          <Checkbox.Group
            label={t('areasOn')}
            value={AREAS.filter((area) => !values.areasOff.includes(area))}
            onChange={(on) => set({ areasOff: AREAS.filter((area) => !on.includes(area)) })}
          >
            {AREAS.map((area) => (
              <Checkbox key={area} value={area} label={t(`areas.${area}`)} />
            ))}
          </Checkbox.Group>
        </Form>
      </Card>
    </Section>
  );
}
