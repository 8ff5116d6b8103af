'use client';

import { unstable_rethrow } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { createContext, use, useActionState, useEffect, useRef, useState, useTransition } from 'react';
import type { ComponentProps, ReactNode, SubmitEvent } from 'react';
import { Button, type Look } from './button';
import { Copyable } from './copyable';
import { Notice } from './notice';
import type { FormAction, FormOutcome, Message } from './outcome';

export const FormContext = createContext({ messages: [] as Message[], pending: false });

interface FormProps {
  action: FormAction;
  /** Sent along as hidden fields. */
  values?: Record<string, string | number>;
  /** Empty the fields after a success, for a form that adds one thing after another. */
  resets?: boolean;
  className?: string;
  children: ReactNode;
}

/** Shows an action's messages beside their fields, and keeps what was typed whatever goes wrong. */
export function Form({
  action,
  values = {},
  resets,
  className = 'max-w-md space-y-5',
  children,
}: FormProps): ReactNode {
  const t = useTranslations('common.form');
  const form = useRef<HTMLFormElement>(null);
  // The plain post serves until the page's scripts have loaded.
  const [posted, post] = useActionState(action, null);
  const [outcome, setOutcome] = useState<FormOutcome>(posted);
  const [fieldNames, setFieldNames] = useState<string[]>([]);
  const [pending, startTransition] = useTransition();

  // Left to itself, React empties the form after any answer and throws it away on a network error.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget, event.nativeEvent.submitter);
    const shown = event.currentTarget.querySelectorAll<HTMLElement>('[data-field]');
    setFieldNames([...shown].map(({ dataset }) => dataset.field ?? ''));
    startTransition(async () => {
      try {
        const answer = await action(null, fields);
        if (answer?.ok && resets) form.current?.reset();
        setOutcome(answer);
      } catch (failure) {
        unstable_rethrow(failure);
        setOutcome({ ok: false, messages: [{ text: t('unreachable') }] });
      }
    });
  }

  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [outcome]);

  const messages = outcome && !outcome.ok ? outcome.messages : [];
  const general = messages.filter(({ field }) => !field || !fieldNames.includes(field));
  const success = outcome?.ok && !pending && outcome.data ? outcome.data : null;

  return (
    <form ref={form} action={post} onSubmit={submit} noValidate className={className}>
      {Object.entries(values).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {general.length > 0 && (
        <Notice tone="bad" role="alert">
          {general.map(({ text }, index) => (
            <p key={index}>{text}</p>
          ))}
        </Notice>
      )}
      <FormContext value={{ messages, pending }}>{children}</FormContext>
      {success && (
        <Notice tone="good" role="status">
          <p>{success.text}</p>
          {success.copyable && <Copyable text={success.copyable} />}
        </Notice>
      )}
    </form>
  );
}

export function Submit(props: Look & ComponentProps<'button'>): ReactNode {
  return <Button type="submit" disabled={use(FormContext).pending} {...props} />;
}
