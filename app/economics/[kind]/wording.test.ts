import { expect, test } from 'vitest';
import { messages } from '@/lib/i18n/catalogue';
import { KINDS } from '@/lib/economics/models';

test('no calculator says “park”, since the owner of one turbine is led to them all', () => {
  for (const texts of [messages.da, messages.en]) {
    for (const name of [...KINDS, 'economics', 'prefill'] as const) {
      expect(JSON.stringify(texts[name]), name).not.toMatch(/park/i);
    }
  }
});
