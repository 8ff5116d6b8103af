import { expect, test } from 'vitest';
import { CATEGORY_FIELDS } from '@/lib/costs/report';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { planFormPaste } from './short-form';

function paste(text, field = 'repairOre') {
  const target = { years: [2024], at: { year: 2024, field }, locale: 'da' };
  const { edits, remarks } = planFormPaste(parseClipboard(text), target, CATEGORY_FIELDS);
  return {
    ...Object.fromEntries(edits.map((edit) => [edit.field, edit.text])),
    remark: remarks.at(-1)?.code,
  };
}

test('a bare column runs down from the cursor, or is refused whole', () => {
  expect(paste('100\r\n\r\n300\r\n', 'serviceOre')).toEqual({
    serviceOre: '100',
    insuranceOre: '',
    administrationOre: '300',
  });
  expect(paste('1\n2\n3', 'landRentOre')).toEqual({ remark: 'tooLong' });
});

test('a column with names lands by them', () => {
  expect(paste('Forsikring\t9.000\nService\t25.000')).toMatchObject({
    insuranceOre: '9.000',
    serviceOre: '25.000',
  });
});

test('a turbine’s row is not taken for the park’s', () => {
  expect(paste('GSRN\tÅr\tService\n570715000000000001\t2024\t5')).toEqual({ remark: 'otherTurbine' });
});
