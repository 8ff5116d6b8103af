import type { ActionInput } from '@/lib/testing/actions';
import { reportWith } from '@/lib/testing/reports';
import { SOLD_TURBINE, TURBINE_A } from '../support/owners';

export const EVERYONE = ['visitor', 'other', 'owner', 'analyst', 'admin'] as const;
export type Who = (typeof EVERYONE)[number];

const USERS: Who[] = ['other', 'owner', 'analyst', 'admin'];
const REPORTERS: Who[] = ['other', 'owner', 'admin'];
const OWNER_AND_STAFF: Who[] = ['owner', 'analyst', 'admin'];
const OWNER_AND_ADMIN: Who[] = ['owner', 'admin'];
const STAFF: Who[] = ['analyst', 'admin'];
const ADMIN: Who[] = ['admin'];

const each = (who: readonly Who[], names: string) =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, who]),
  );

/** Who gets an answer from each address. Whatever is in brackets stands for something of `owner`'s. */
export const ADDRESSES: Record<string, readonly Who[]> = {
  ...each(
    EVERYONE,
    `/ /turbines /turbines/map /turbines/[gsrn] /turbines/[gsrn]/form /wind /wind/[file] /fleet.svg /benchmarks /healthz
    /economics /economics/[kind] /join /join/thanks /join/turbines /login /forgot /password/[token] /setup/[token]
    /reminders/[token]/one-click /downloads/turbines.csv /downloads/production.csv
    /api/v1/openapi.json /api/v1/turbines /api/v1/turbines/[gsrn] /api/v1/production /api/v1/wind-index /api/v1/releases`,
  ),
  ...each(
    USERS,
    `/account /account/data /account/security /economics/compare /my /my/portfolio /my/download/portfolio.csv
    /downloads/costs.csv /downloads/investments.csv /api/v1/reports /api/v1/parks /api/v1/turbine-names`,
  ),
  ...each(REPORTERS, '/my/contact /my/import /my/split /my/parks /my/report /downloads/template.csv'),
  ...each(
    OWNER_AND_STAFF,
    '/my/[gsrn] /my/[gsrn]/budget /my/[gsrn]/comparison /my/[gsrn]/statement /api/v1/reports/[gsrn]/[year]',
  ),
  ...each(
    OWNER_AND_STAFF,
    `/my/[gsrn]/overview /my/[gsrn]/logbook /my/[gsrn]/plan /my/[gsrn]/report
    /my/parks/[id] /my/parks/[id]/accounts /my/parks/[id]/logbook /my/parks/[id]/plan /my/parks/[id]/report`,
  ),
  ...each(OWNER_AND_STAFF, '/api/v1/parks/[id] /api/v1/parks/[id]/years/[year]'),
  ...each(OWNER_AND_ADMIN, '/my/[gsrn]/investment /imports/[id]'),
  ...each(
    STAFF,
    `/analysis /analysis/basis /analysis/compare /analysis/investment /analysis/investment/learning /analysis/releases /analysis/repairs
    /analysis/report /analysis/reports /analysis/review /analysis/review/[gsrn]/[year] /analysis/structure /api/v1/statistics`,
  ),
  ...each(
    ADMIN,
    `/admin /admin/audit /admin/campaign /admin/campaign/cells /admin/campaign/owners /admin/campaign/reminders /admin/claims
    /admin/claims/[id] /admin/imports /admin/mail /admin/owners /admin/owners/[id] /admin/settings /admin/turbines/[gsrn]
    /admin/owners/[id]/data /admin/users /admin/users/[id]`,
  ),
  // It shows only while the database is away.
  '/unavailable': [],
  // Two owners make no release, and the token is a guess.
  ...each([], '/downloads/benchmarks.csv /api/v1/releases/[id] /reminders/[token]'),
};

/** Requests that write, other than actions. */
export const WRITES: Record<string, readonly Who[]> = {
  'POST /api/imports': REPORTERS,
  'PUT /api/v1/reports/[gsrn]/[year]': OWNER_AND_ADMIN,
  'DELETE /api/v1/reports/[gsrn]/[year]': OWNER_AND_ADMIN,
  'POST /api/v1/parks': OWNER_AND_ADMIN,
  'PUT /api/v1/parks/[id]': OWNER_AND_ADMIN,
  'PUT /api/v1/parks/[id]/years/[year]': OWNER_AND_ADMIN,
  'PUT /api/v1/turbine-names/[gsrn]': OWNER_AND_ADMIN,
};

/** Whose role gets past each action's gate. */
export const ACTIONS: Record<string, readonly Who[]> = {
  ...each(
    EVERYONE,
    `_layout#chooseLocale _layout#logOut login#logIn login#giveCode forgot#askForLink join#join password/[token]#choosePassword
    setup/[token]#setUp reminders/[token]#chooseReminders join#fillIn join#sendLink`,
  ),
  ...each(
    USERS,
    `account#changeName account#replacePassword account#erase account/security#turnOn account/security#turnOff
    account/security#createToken account/security#revokeToken economics#save economics#remove`,
  ),
  ...each(
    REPORTERS,
    `account#invite account#takeAccess my/contact#changeContact my/[gsrn]#save my/[gsrn]#restore my/[gsrn]#reply my/[gsrn]#prepay
    my/[gsrn]#forgetPrepayment my/[gsrn]/investment#save my/split#preview my/split#save turbines/[gsrn]#openToAll
    turbines/[gsrn]#closeAgain imports/[id]#confirm imports/[id]#discard imports/[id]#settleNumbers imports/[id]#mapColumns
    imports/[id]#mapAccounts my/report#saveYear my/parks#save my/parks#dissolve my/parks#saveNames
    my/parks/[id]/accounts#saveYears my/parks/[id]/accounts#closeYear my/parks/[id]/accounts#reopenYear
    my/parks/[id]/accounts#readYears`,
  ),
  ...each(USERS, 'my/parks/[id]/accounts#readHistory'),
  ...each(STAFF, 'analysis/releases#publish analysis/review#takeStep'),
  ...each(ADMIN, 'analysis/releases#resume'),
  ...each(
    ADMIN,
    `admin/campaign#askTurbines admin/campaign#askOwners admin/campaign#remind admin/claims#approve admin/claims#decline
    admin/mail#settle admin/owners#addOwner admin/owners#changeOwner admin/owners#assign admin/owners#endSpan admin/owners#removeSpan
    admin/settings#savePolicy admin/settings#savePriceIndex admin/turbines/[gsrn]#amend admin/users#addUser admin/users#changeUser
    admin/owners#erase admin/users#makePasswordLink my/[gsrn]#keyIn wind#removeOfficial`,
  ),
};

/** Well-formed calls on `owner`'s things, which must be refused to `other` for that reason alone. */
export function callsOnOwner(
  ids: Record<'owner' | 'user' | 'import' | 'park', string>,
  password: string,
): Record<string, ActionInput> {
  const gsrn = TURBINE_A;
  const bill = { year: 2020, item: 'service', amountOre: 100, gsrns: [gsrn], split: 'equally', mode: 'add' };
  const upload = { id: ids.import };
  const year = { year: 2019, whole: reportWith({ totalOre: 100 }), seen: { [gsrn]: 1, [SOLD_TURBINE]: 1 } };
  return {
    'account#erase': { form: { userId: ids.user, currentPassword: password } },
    'account/security#turnOff': { form: { userId: ids.user, currentPassword: password } },
    'account#invite': { form: { ownerId: ids.owner, name: 'Other', email: 'owner-b@example.test' } },
    'account#takeAccess': { form: { ownerId: ids.owner, userId: ids.user } },
    'my/contact#changeContact': { form: { ownerId: ids.owner, town: 'Elsewhere' } },
    'my/[gsrn]#save': {
      json: { gsrn, changes: [{ year: 2019, baseVersion: 1, values: null, prepaid: [] }] },
    },
    'my/[gsrn]#restore': { json: { gsrn, year: 2019, version: 1, baseVersion: 1 } },
    'my/[gsrn]#reply': { form: { gsrn, year: '2019', text: 'An answer' } },
    'my/[gsrn]#prepay': { json: { gsrn, item: 'service', amountOre: 100, firstYear: 2019, yearCount: 2 } },
    'my/[gsrn]#forgetPrepayment': { form: { gsrn, id: ids.import } },
    'my/[gsrn]/investment#save': { json: { gsrn, ownerId: ids.owner, stamp: null, texts: null } },
    'my/report#saveYear': { json: { kind: 'park', id: ids.park, ownerId: ids.owner, ...year } },
    'my/parks#save': { json: { ownerId: ids.owner, parks: [{ name: 'Mine', gsrns: [gsrn] }] } },
    'my/parks#dissolve': { json: { id: ids.park } },
    'my/parks#saveNames': { json: { ownerId: ids.owner, names: { [gsrn]: 'Mine' } } },
    'my/parks/[id]/accounts#saveYears': { json: { parkId: ids.park, years: [year] } },
    'my/parks/[id]/accounts#closeYear': { json: { year: 2019, seen: { [gsrn]: 1 } } },
    'my/parks/[id]/accounts#reopenYear': { json: { year: 2019, seen: { [gsrn]: 1 } } },
    'my/parks/[id]/accounts#readYears': { json: { parkId: ids.park } },
    'my/parks/[id]/accounts#readHistory': { json: { parkId: ids.park } },
    'my/split#preview': { json: bill },
    'my/split#save': { json: { bill, seen: [{ gsrn, ore: 100, baseVersion: 0 }] } },
    'turbines/[gsrn]#openToAll': { form: { gsrn, ownerId: ids.owner, consent: 'on' } },
    'turbines/[gsrn]#closeAgain': { form: { gsrn, ownerId: ids.owner } },
    'imports/[id]#confirm': { form: upload },
    'imports/[id]#discard': { form: upload },
    'imports/[id]#settleNumbers': { form: { ...upload, numberLocale: 'da' } },
    'imports/[id]#mapColumns': { form: upload },
    'imports/[id]#mapAccounts': { form: { ...upload, year: '2020' } },
  };
}
