import type { z } from 'zod';
import { API_PREFIX, type Contracts, PROTOCOL, PROTOCOL_HEADER, VIEWER_HEADER } from '#core/contract';
import { generalProblem } from '#core/general-problems';
import { Problem } from '#core/problem';

// Contracts are imported as types only, so the app is checked against them without carrying their schemas.

type Input<Contract> = (Contract extends { params: infer Schema extends z.ZodType }
  ? { params: z.input<Schema> }
  : unknown) &
  (Contract extends { query: infer Schema extends z.ZodType } ? { query?: z.output<Schema> } : unknown) &
  (Contract extends { body: infer Schema extends z.ZodType } ? { body: z.input<Schema> } : unknown) &
  (Contract extends { uploadLimit: number } ? { body: Blob } : unknown);

type Arguments<Contract> =
  Record<never, never> extends Input<Contract> ? [input?: Input<Contract>] : [input: Input<Contract>];

type Output<Contract> = Contract extends { response: infer Schema extends z.ZodType } ? z.output<Schema> : File;

interface AnyInput {
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  body?: unknown;
}

export interface Client<All extends Contracts> {
  call<Name extends keyof All & string>(name: Name, ...input: Arguments<All[Name]>): Promise<Output<All[Name]>>;
  url<Name extends keyof All & string>(name: Name, ...input: Arguments<All[Name]>): string;
  /** Options for `useQuery`. */
  query<Name extends keyof All & string>(
    name: Name,
    ...input: Arguments<All[Name]>
  ): { queryKey: unknown[]; queryFn(): Promise<Output<All[Name]>> };
}

export interface ClientOptions {
  /** Acts as this person, at their site, or not at all. By default it is the page's viewer, and null is whoever is signed in. */
  viewerId?: string | null;
  timeoutMs?: number;
  fetch?: (url: string, request: RequestInit) => Promise<Response>;
}

interface Page {
  viewer?: { id: string; site: { id: string } };
  /** The server has refused this version of the app. */
  onOutdated?(): void;
}

const page: Page = {};

/** A page serves one person at one site from load to unload, whatever other tabs do meanwhile. */
export function setUpClients(settings: Page): void {
  Object.assign(page, settings);
}

function urlOf(name: string, { params = {}, query = {} }: AnyInput): string {
  const path = name.replace(/^\w+ /, '').replace(/:(\w+)/g, (_, key: string) => encodeURIComponent(params[key] ?? ''));
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();

  return `${API_PREFIX}${path}${search && `?${search}`}`;
}

function requestOf(
  name: string,
  { body }: AnyInput,
  { viewerId = page.viewer?.id, timeoutMs }: ClientOptions,
): RequestInit {
  const isFile = body instanceof Blob;

  return {
    method: name.split(' ')[0],
    body: isFile ? body : JSON.stringify(body),
    signal: timeoutMs ? AbortSignal.timeout(timeoutMs) : undefined,
    headers: {
      [PROTOCOL_HEADER]: String(PROTOCOL),
      ...(body !== undefined && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
      ...(viewerId && { [VIEWER_HEADER]: viewerId }),
    },
  };
}

async function read(response: Response): Promise<unknown> {
  const type = response.headers.get('content-type') ?? '';
  const fileName = response.headers.get('content-disposition')?.match(/filename\*=UTF-8''(.+)/)?.[1];

  if (type.includes('problem+json')) {
    const { code, detail, values } = await response.json();
    const retryAfterSeconds = Number(response.headers.get('retry-after')) || undefined;

    throw Object.assign(new Problem(response.status, { code, detail, values }), { retryAfterSeconds });
  }
  if (response.ok && fileName) return new File([await response.blob()], decodeURIComponent(fileName), { type });
  if (response.ok && type.includes('json')) return response.json();

  // Something else answered, such as a proxy or the sign-in page of a Wi-Fi network.
  throw generalProblem('server-unreachable');
}

/** Every failure is a Problem, and `server-unreachable` stands for all that left the outcome unknown. */
export function createClient<All extends Contracts>(options: ClientOptions = {}): Client<All> {
  async function call<Answer>(name: string, input: unknown = {}): Promise<Answer> {
    const send = options.fetch ?? fetch;

    try {
      return (await read(
        await send(urlOf(name, input as AnyInput), requestOf(name, input as AnyInput, options)),
      )) as Answer;
    } catch (error) {
      if (isProblem(error, 'app-outdated')) page.onOutdated?.();
      throw error instanceof Problem ? error : generalProblem('server-unreachable');
    }
  }

  return {
    call: (name, ...[input]) => call(name, input),
    url(name, ...[input]) {
      const { params, query } = (input ?? {}) as AnyInput;

      // Whoever follows it sends no header of ours.
      return urlOf(name, { params, query: { ...query, site: page.viewer?.site.id } });
    },
    query: (name, ...[input]) => ({ queryKey: [name, input], queryFn: () => call(name, input) }),
  };
}

export function isProblem(error: unknown, code: string): boolean {
  return error instanceof Problem && error.code === code;
}

/** A preview is asked for afresh each time its dialog opens, and not again after the change that it showed. */
export const PREVIEW = { staleTime: 'static', gcTime: 0, retry: false } as const;
