'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import { previewBill, saveBill } from '@/lib/costs/bills';
import { BILL_ITEMS, BOOKING_MODES } from '@/lib/costs/booking';
import { SPLIT_METHODS } from '@/lib/costs/split';
import { yearField } from '@/lib/i18n/validate';

const gsrn = z.string().regex(/^\d{18}$/);
const bill = z.object({
  year: yearField,
  item: z.enum(BILL_ITEMS),
  amountOre: z.int(),
  gsrns: z.array(gsrn),
  split: z.enum(SPLIT_METHODS),
  mode: z.enum(BOOKING_MODES),
});
const seen = z.array(z.object({ gsrn, ore: z.int(), baseVersion: z.int() }));

export const preview = action('writeCosts', bill, previewBill);

export const save = action('writeCosts', z.object({ bill, seen }), async (actor, input) => {
  await saveBill(actor, input.bill, input.seen);
  revalidatePath('/my', 'layout');
});
