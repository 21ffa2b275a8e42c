import { Button, Text, Textarea } from '@mantine/core';
import { IconMail } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { LANGUAGE_NAMES, LANGUAGES } from '#core/languages';
import { Guide } from '#features/guide/browser';
import { useArea, useFields, useViewer } from '#platform/browser/state';
import { Card, FormDialog, mailLink, Page, Prose, Section, Toolbar, useDialog, WebLink } from '#platform/browser/ui';
import { type Help, type HelpPage, PAGES } from '../domain';
import { api } from './api';
import { helpSource } from './look';
import { textOf } from './page-text';

function PageDialog({ help, name, onClose }: { help: Help; name: HelpPage['name']; onClose(): void }): ReactNode {
  const { t } = useTranslation('help');
  const { values, bind } = useFields(
    Object.fromEntries(
      LANGUAGES.map((language) => [
        language,
        help.pages.find((page) => page.name === name && page.language === language)?.text ?? '',
      ]),
    ),
  );

  async function save(): Promise<void> {
    for (const language of LANGUAGES)
      await api.call('PUT /help-pages', { body: { name, language, text: values[language] ?? '' } });
  }

  return (
    <FormDialog title={t(`pages.${name}`)} size="lg" onSubmit={save} onClose={onClose}>
      <Text size="sm" c="dimmed">
        {t(name === 'tips' ? 'tipsHint' : 'pageHint')}
      </Text>
      {LANGUAGES.map((language) => (
        <Textarea
          key={language}
          label={LANGUAGE_NAMES[language]}
          lang={language}
          rows={6}
          maxLength={20_000}
          {...bind(language)}
        />
      ))}
    </FormDialog>
  );
}

export function HelpPagesScreen(): ReactNode {
  const { t } = useTranslation(['help', 'common']);
  const [[dialog, open], manages, hasSupport] = [useDialog(), isAdministrator(useViewer()), useArea('support')];

  return (
    <Page title={t('title')} back="history" narrow>
      <Guide source={helpSource}>
        {(help) =>
          PAGES.map((name) => (
            <Section
              key={name}
              title={t(`pages.${name}`)}
              action={
                manages && (
                  <Button
                    variant="default"
                    onClick={() => open((close) => <PageDialog help={help} name={name} onClose={close} />)}
                  >
                    {t('common:edit')}
                  </Button>
                )
              }
            >
              <Card>
                <Prose>{textOf(help, name)}</Prose>
                {name === 'about' && <Text c="dimmed">{t('version', { version: help.version })}</Text>}
                {name === 'contact' && (
                  <Toolbar>
                    {help.options.contactAddress && (
                      <WebLink href={mailLink(help.options.contactAddress)} icon={IconMail}>
                        {help.options.contactAddress}
                      </WebLink>
                    )}
                    {hasSupport && (
                      <Button variant="default" component={Link} to="/account/help">
                        {t('writeInApp')}
                      </Button>
                    )}
                  </Toolbar>
                )}
              </Card>
            </Section>
          ))
        }
      </Guide>
      {dialog}
    </Page>
  );
}
