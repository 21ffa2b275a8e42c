import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import { API_PREFIX } from '#core/contract';
import { matchesSearch } from '#core/text';
import { Introduction } from '#features/connections/browser';
import { serverOrigin } from '#platform/browser/shell';
import { Card, Loaded, NothingFound, Page, SearchInput, Toolbar } from '#platform/browser/ui';
import type { Contents, Operation, Schema } from './document';
import { objectsIn, readOperations, typeOf } from './document';
import styles from './reference.module.css';

function FieldList({ schema }: { schema: Schema }): ReactNode {
  const { t } = useTranslation('public-api');

  return objectsIn(schema).map(({ properties = {}, required = [] }) => (
    <ul key={JSON.stringify(properties)} className={styles.fields}>
      {Object.entries(properties).map(([name, field]) => (
        <li key={name}>
          <code>{name}</code>{' '}
          <span className={styles.type}>
            <span lang="en">{typeOf(field)}</span>
            {!required.includes(name) && `, ${t('optional')}`}
          </span>
          <div lang="en">{field.description}</div>
          <FieldList schema={field} />
        </li>
      ))}
    </ul>
  ));
}

function Body({ title, content = {} }: { title: string; content?: Contents }): ReactNode {
  return Object.entries(content).map(([type, { schema }]) => (
    <div key={type}>
      <h3>
        {title} <span className={styles.type}>{type}</span>
      </h3>
      <FieldList schema={schema} />
    </div>
  ));
}

/** Its details are drawn only once it is opened: there are hundreds. */
function OperationRow({
  method,
  path,
  summary,
  description,
  parameters,
  requestBody,
  responses,
}: Operation): ReactNode {
  const { t } = useTranslation('public-api');
  const [isOpen, setOpen] = useState(false);
  const given: Schema = {
    properties: Object.fromEntries(
      parameters.map(({ name, schema, description }) => [name, { description, ...schema }]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };

  return (
    <details className={styles.operation} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <code>
          <strong>{method}</strong> {path}
        </code>{' '}
        <span lang="en">{summary}</span>
      </summary>
      {isOpen && (
        <div className={styles.details}>
          <p lang="en">{description}</p>
          {parameters.length > 0 && (
            <>
              <h3>{t('parameters')}</h3>
              <FieldList schema={given} />
            </>
          )}
          <Body title={t('body')} content={requestBody?.content} />
          <Body title={t('answer')} content={responses[200].content} />
        </div>
      )}
    </details>
  );
}

function Topic({
  tag,
  operations,
  isSearched,
}: {
  tag: string;
  operations: Operation[];
  isSearched: boolean;
}): ReactNode {
  const [isOpen, setOpen] = useState(isSearched);

  return (
    <details
      className={styles.operation}
      open={isOpen}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      <summary>
        <h2 lang="en">{tag}</h2> <span className={styles.type}>{operations.length}</span>
      </summary>
      <div className={styles.details}>
        {isOpen && operations.map((one) => <OperationRow key={one.method + one.path} {...one} />)}
      </div>
    </details>
  );
}

export function ReferenceScreen(): ReactNode {
  const { t } = useTranslation('public-api');
  const [search, setSearch] = useState('');
  const query = useQuery({ queryKey: ['openapi'], queryFn: readOperations, staleTime: 'static' });
  const found = (query.data ?? []).filter(({ method, path, summary, tags }) =>
    matchesSearch(`${method} ${path} ${summary} ${tags}`, search),
  );

  return (
    <main className={styles.reference}>
      <Page title={t('title')} back="history">
        <Introduction text={t('hint')}>
          <Button variant="default" component="a" href={`${serverOrigin()}${API_PREFIX}/openapi.json`}>
            OpenAPI
          </Button>
        </Introduction>
        <Toolbar>
          <SearchInput label={t('search')} value={search} onChange={setSearch} />
        </Toolbar>
        <Loaded query={query}>
          {() =>
            found.length === 0 ? (
              <NothingFound onClear={() => setSearch('')} />
            ) : (
              <Card>
                <div key={String(search === '')}>
                  {[...groupBy(found, ({ tags }) => tags.join())]
                    .sort(([a], [b]) => a.localeCompare(b))
                    .map(([tag, operations]) => (
                      <Topic key={tag} tag={tag} operations={operations} isSearched={search !== ''} />
                    ))}
                </div>
              </Card>
            )
          }
        </Loaded>
      </Page>
    </main>
  );
}
