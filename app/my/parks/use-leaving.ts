import { useRouter } from 'next/navigation';
import type { FormAction, Outcome } from '@/components/ui/outcome';

/** A form's action that goes to the owner's parks when it has worked. */
export function useLeaving(ownerId: string, work: () => Promise<Outcome<void>>): FormAction {
  const router = useRouter();
  return async () => {
    const outcome = await work();
    if (outcome.ok) router.push(`/my/parks?owner=${ownerId}&saved=1`);
    return outcome;
  };
}
