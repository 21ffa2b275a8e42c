import { TextInput } from '@mantine/core';
import { useLocation, useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway } from '#features/accounts/browser';
import { useFields } from '#platform/browser/state';
import { Card, Form } from '#platform/browser/ui';

/** A public page that verifies a paper by its code, typed or in the link. */
export function CodeScreen({
  title,
  label,
  children,
}: {
  title: string;
  label: string;
  children(code: string): ReactNode;
}): ReactNode {
  const { t } = useTranslation('certificates');
  const [code, navigate] = [useLocation({ select: ({ hash }) => hash }), useNavigate()];
  const { values, bind } = useFields({ typed: '' });

  return (
    <Doorway title={title}>
      {code && children(code)}
      <Card>
        <Form
          submitLabel={t('verify')}
          wide
          onSubmit={() => navigate({ to: '.', hash: values.typed.replace(/.*#|[^\w-]/g, '') || '-' })}
        >
          <TextInput
            label={label}
            required
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            {...bind('typed')}
          />
        </Form>
      </Card>
    </Doorway>
  );
}
