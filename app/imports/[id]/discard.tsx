import type { ReactNode } from 'react';
import { Form, Submit } from '@/components/ui/form';
import type { ImportDetails } from '@/lib/imports/history';
import { discard } from './actions';

export function Discard({ details, label }: { details: ImportDetails; label: string }): ReactNode {
  if (!details.discardable) return null;
  return (
    <Form action={discard} values={{ id: details.id }}>
      <Submit look="secondary">{label}</Submit>
    </Form>
  );
}
