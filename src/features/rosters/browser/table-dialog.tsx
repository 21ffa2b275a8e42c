import { IconAlertTriangle } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Reason } from '#core/problem';
import { TABLE_LIMITS, type TableOptions } from '#core/table';
import { PREVIEW } from '#platform/browser/api';
import { type Fields, useFields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import { Columns, Dialog, FileDrop, Form, Loaded, Notice } from '#platform/browser/ui';
import type { TableReading } from '../domain';
import { FileChoices } from './file-choices';
import { SkippedRows } from './skipped-rows';

interface Found {
  skipped: { row: number; reason: Reason }[];
}

interface TableDialogProps<Options, Result> {
  title: string;
  hint: string;
  preview(
    file: Blob,
    options: Options,
  ): { queryKey: unknown[]; queryFn(): Promise<TableReading & { result: Result | null; refusal: Reason | null }> };
  /** What the file may leave open, beside its sheet and encoding. */
  choices?(options: Fields<Options>): ReactNode;
  children(result: Result, options: Fields<Options>): ReactNode;
  /** The file would import nothing. */
  isEmpty?(result: Result): boolean;
  onSubmit(result: Result, file: Blob, options: Options): Promise<unknown>;
  onClose(): void;
}

function Review<Options extends TableOptions, Result extends Found>({
  file,
  onBack,
  ...props
}: TableDialogProps<Options, Result> & { file: Blob; onBack(): void }): ReactNode {
  const { t } = useTranslation('rosters');
  const options = useFields({} as Options);
  const preview = useQuery({ ...props.preview(file, options.values), ...PREVIEW, placeholderData: keepPreviousData });
  const result = preview.data?.result;

  return (
    <Form
      submitLabel={t('submit')}
      disabled={!result || props.isEmpty?.(result) || preview.isFetching}
      onSubmit={() => props.onSubmit(result as Result, file, options.values)}
      onDone={props.onClose}
      onCancel={onBack}
    >
      <Loaded query={preview}>
        {(reading) => (
          <>
            {reading.refusal && (
              <Notice tone="red" icon={IconAlertTriangle}>
                {reasonText(reading.refusal)}
              </Notice>
            )}
            <Columns min={200}>
              {props.choices?.(options)}
              <FileChoices
                reading={reading}
                options={options.values}
                onChange={(changes) => options.set(changes as Options)}
              />
            </Columns>
            {result && props.children(result, options)}
            {result && <SkippedRows rows={result.skipped} />}
          </>
        )}
      </Loaded>
    </Form>
  );
}

/** Takes a spreadsheet, and shows what it would do before it does it. */
export function TableDialog<Options extends TableOptions, Result extends Found>(
  props: TableDialogProps<Options, Result>,
): ReactNode {
  const [file, setFile] = useState<Blob>();

  return (
    <Dialog title={props.title} size="lg" onClose={props.onClose}>
      {file ? (
        <Review {...props} file={file} onBack={() => setFile(undefined)} />
      ) : (
        <FileDrop hint={props.hint} limit={TABLE_LIMITS.bytes} onFile={setFile} />
      )}
    </Dialog>
  );
}
