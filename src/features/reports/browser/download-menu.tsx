import { type Icon, IconDownload, IconFileSpreadsheet, IconFileTypeCsv, IconFileTypePdf } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ActionMenu, saveFile, useCommand } from '#platform/browser/ui';
import { EXPORT_FORMATS } from '../domain';

const ICONS = { csv: IconFileTypeCsv, xlsx: IconFileSpreadsheet, pdf: IconFileTypePdf };

interface DownloadMenuProps {
  download(format: (typeof EXPORT_FORMATS)[number]): Promise<File>;
  extra?: { label: string; icon: Icon; run(): void };
}

export function DownloadMenu({ download, extra }: DownloadMenuProps): ReactNode {
  const { t } = useTranslation('reports');
  const run = useCommand();
  const downloads = EXPORT_FORMATS.map((format) => ({
    label: t(`formats.${format}`),
    icon: ICONS[format],
    run: () => run(() => download(format).then(saveFile)),
  }));

  return (
    <ActionMenu
      name={t('export')}
      actions={[...downloads, extra]}
      button={{ label: t('export'), icon: IconDownload }}
    />
  );
}
