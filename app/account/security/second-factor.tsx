import Image from 'next/image';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { renderSVG } from 'uqr';
import { CodeField } from '@/components/code-field';
import { PasswordConfirmation } from '@/components/password-confirmation';
import { Copyable } from '@/components/ui/copyable';
import { Form, Submit } from '@/components/ui/form';
import { Details } from '@/components/ui/page';
import { turnOff, turnOn } from './actions';

export function TurnOn({ secret, uri }: { secret: string; uri: string }): ReactNode {
  const t = useTranslations('security.factor');
  return (
    <Form action={turnOn}>
      <p>{t('scan')}</p>
      <Image
        src={`data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 2 }))}`}
        alt={t('picture')}
        width={200}
        height={200}
      />
      <Copyable text={secret} />
      <CodeField />
      <PasswordConfirmation />
      <Submit>{t('turnOn')}</Submit>
    </Form>
  );
}

export function TurnOff({ userId }: { userId: string }): ReactNode {
  const t = useTranslations('security.factor');
  return (
    <Details title={t('turnOff')}>
      <Form action={turnOff} values={{ userId }}>
        <PasswordConfirmation />
        <Submit look="danger">{t('turnOff')}</Submit>
      </Form>
    </Details>
  );
}
