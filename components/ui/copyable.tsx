'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from './button';

export function Copyable({ text }: { text: string }): ReactNode {
  const t = useTranslations('common.form');
  const [copied, setCopied] = useState<string>();
  // Browsers offer the clipboard only over HTTPS and on loopback; elsewhere a click selects the text.
  const copy = (): void => void navigator.clipboard?.writeText(text).then(() => setCopied(text));
  return (
    <p className="space-x-3">
      <code className="text-sm break-all select-all">{text}</code>
      <Button look="link" onClick={copy}>
        {t(copied === text ? 'copied' : 'copy')}
      </Button>
    </p>
  );
}
