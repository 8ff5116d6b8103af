import { group } from 'd3-array';
import { z } from 'zod';
import { LIST_PARAMETERS, type Endpoint } from './endpoint';
import { ENDPOINTS } from './endpoints';

const FAILURE = z.object({
  errors: z.array(z.object({ code: z.string(), field: z.string().optional(), message: z.string() })),
});

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io });
  return rest;
}

const json = (schema: z.ZodType, io: 'input' | 'output'): object => ({
  'application/json': { schema: schemaOf(schema, io) },
});

function operationOf(endpoint: Endpoint): object {
  const { path, summary, access, item } = endpoint;
  const isList = 'rows' in endpoint;
  const { properties = {}, required = [] } = schemaOf(
    endpoint.parameters.extend(isList ? LIST_PARAMETERS.shape : {}),
    'input',
  );
  const page = z.object({
    data: z.array(item),
    next: z.string().nullable().describe('The next page’s address.'),
  });
  return {
    summary,
    security: access === 'public' ? [{}, { token: [] }] : [{ token: [] }],
    parameters: Object.entries(properties).map(([name, schema]) => ({
      name,
      in: path.includes(`{${name}}`) ? 'path' : 'query',
      required: required.includes(name),
      schema,
    })),
    requestBody:
      !isList && endpoint.body ? { required: true, content: json(endpoint.body, 'input') } : undefined,
    responses: {
      200: {
        description: summary,
        content: isList
          ? { ...json(page, 'output'), 'text/csv': { schema: { type: 'string' } } }
          : json(item, 'output'),
      },
      503: { description: 'The database is away, or its disk is full.', content: json(FAILURE, 'output') },
      '4XX': { description: 'Refused. Nothing was stored.', content: json(FAILURE, 'output') },
    },
  };
}

export function openApiDocument(serverUrl: string): object {
  const paths = [...group(ENDPOINTS, ({ path }) => path)].map(([path, endpoints]) => [
    path,
    Object.fromEntries(endpoints.map((endpoint) => [endpoint.method.toLowerCase(), operationOf(endpoint)])),
  ]);
  return {
    openapi: '3.1.0',
    info: {
      title: 'Vindtal',
      version: '1',
      description: 'Turbine data and production: the Danish Energy Agency.',
    },
    servers: [{ url: serverUrl }],
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    paths: Object.fromEntries(paths),
  };
}
