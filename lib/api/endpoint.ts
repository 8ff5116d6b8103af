import { z } from 'zod';
import type { Actor, Permission } from '@/lib/access/permissions';
import { gsrnField } from '@/lib/i18n/validate';
import type { Paging } from '@/lib/register/listing';

interface Described<Parameters extends z.ZodObject, Item extends z.ZodType> {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Under /api/v1, such as `/turbines/{gsrn}`. */
  path: string;
  summary: string;
  access: Permission | 'public';
  /** Those in the path and those in the query. */
  parameters: Parameters;
  /** What comes back, or each row of a list. Fields that it does not name are dropped. */
  item: Item;
}

type Single<Parameters extends z.ZodObject, Item extends z.ZodType, Body extends z.ZodType> = Described<
  Parameters,
  Item
> & {
  body?: Body;
  answer(actor: Actor | null, parameters: z.output<Parameters>, body: z.output<Body>): Promise<z.input<Item>>;
};

type List<Parameters extends z.ZodObject, Item extends z.ZodType> = Described<Parameters, Item> & {
  rows(actor: Actor | null, parameters: z.output<Parameters>, paging: Paging): Promise<z.input<Item>[]>;
};

/** The one description of an endpoint, from which both its checks and the OpenAPI document come. */
export type Endpoint = Single<z.ZodObject, z.ZodType, z.ZodType> | List<z.ZodObject, z.ZodType>;

export function single<P extends z.ZodObject, I extends z.ZodType, B extends z.ZodType>(
  endpoint: Single<P, I, B>,
): Endpoint {
  return endpoint;
}

export function list<P extends z.ZodObject, I extends z.ZodType>(
  endpoint: Omit<List<P, I>, 'method'>,
): Endpoint {
  return { method: 'GET', ...endpoint };
}

export function slice<Row>(all: Row[], { limit, offset }: Paging): Row[] {
  return all.slice(offset, offset + limit);
}

export const LIST_PARAMETERS = z.object({
  page: z.coerce.number().int().min(1).max(1e6).default(1),
  pageSize: z.coerce.number().int().min(1).max(5000).default(500),
  format: z.enum(['json', 'csv']).optional().describe('CSV is also given for `Accept: text/csv`.'),
});

export const gsrn = gsrnField.describe('The turbine’s 18 digits, always as text.');
export const yearParameter = z.coerce.number().int().min(1970).max(2100);
export const textParameter = z
  .string()
  .max(200)
  .regex(/^[^\x00-\x1f]*$/);
export const known = z.number().nullable();
