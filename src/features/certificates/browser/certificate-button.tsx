import { Button, type ButtonProps } from '@mantine/core';
import { IconCertificate } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { saveFile, toastError } from '#platform/browser/ui';

interface CertificateButtonProps extends Pick<ButtonProps, 'variant'> {
  label: string;
  issue(): Promise<File>;
}

/** It shows that it is at work, since those of a whole event take a while. */
export function CertificateButton({ label, variant, issue }: CertificateButtonProps): ReactNode {
  const { mutate, isPending } = useMutation({ mutationFn: () => issue().then(saveFile), onError: toastError });

  return (
    <Button
      variant={variant}
      loading={isPending}
      leftSection={<IconCertificate size={18} aria-hidden />}
      onClick={() => mutate()}
    >
      {label}
    </Button>
  );
}
