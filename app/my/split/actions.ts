'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { action } from '@/app/_server/action';
import { previewBill, saveBill } from '@/lib/costs/bills';
import { BILL_ITEMS, BOOKING_MODES } from '@/lib/costs/booking';
import { SPLIT_METHODS } from '@/lib/costs/split';
import { gsrnField, yearField } from '@/lib/i18n/validate';

const bill = z.object({
  year: yearField,
  item: z.enum(BILL_ITEMS),
  amountOre: z.int(),
  gsrns: z.array(gsrnField),
  split: z.enum(SPLIT_METHODS),
  mode: z.enum(BOOKING_MODES),
});
const seen = z.array(z.object({ gsrn: gsrnField, ore: z.int(), baseVersion: z.int() }));

export const preview = action('writeCosts', bill, previewBill);

export const save = action('writeCosts', z.object({ bill, seen }), async (actor, input) => {
  await saveBill(actor, input.bill, input.seen);
  revalidatePath('/my', 'layout');
});
