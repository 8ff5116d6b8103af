import { createTranslator } from 'next-intl';
import { expect, test, vi } from 'vitest';
import { messages } from '@/lib/i18n/catalogue';
import { useTestDatabase } from '@/lib/testing/database';
import { gsrn } from '@/lib/testing/fixtures';
import CalculatorPage from './page';

// These need a request.
vi.mock('@/app/_server/auth', () => ({ auth: async () => null }));
vi.mock('next-intl/server', () => ({
  getLocale: async () => 'en',
  getTranslations: async () => createTranslator({ locale: 'en', messages: messages.en }),
}));
useTestDatabase();

const open = (kind, searchParams) => CalculatorPage({ params: { kind }, searchParams });

test('an unknown turbine or case is not found', async () => {
  await expect(open('repair', { turbine: gsrn(99) })).rejects.toThrow('404');
  await expect(open('repair', { case: crypto.randomUUID() })).rejects.toThrow('404');
});

test('a calculator that takes nothing from turbines opens all the same', async () => {
  expect((await open('price', { turbine: gsrn(99) })).props.title).toBe(messages.en.price.title);
});
