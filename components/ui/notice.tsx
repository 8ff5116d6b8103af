import type { ReactNode } from 'react';

const TONES = {
  info: { notice: 'border-brand bg-brand-wash', tag: 'bg-brand-wash text-brand-dark' },
  good: { notice: 'border-good bg-good-wash', tag: 'bg-good-wash text-good' },
  warn: { notice: 'border-warn bg-warn-wash', tag: 'bg-warn-wash text-warn' },
  bad: { notice: 'border-bad bg-bad-wash', tag: 'bg-bad-wash text-bad' },
  plain: { notice: 'border-edge bg-wash', tag: 'bg-wash text-muted' },
};

export type Tone = keyof typeof TONES;

interface NoticeProps {
  tone?: Tone;
  title?: string;
  /** `alert` or `status` where it appears in answer to something the user did. */
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, role, children }: NoticeProps): ReactNode {
  return (
    <div role={role} className={`space-y-2 border-l-4 px-4 py-3 wrap-break-word ${TONES[tone].notice}`}>
      {title && <p className="font-semibold">{title}</p>}
      {children}
    </div>
  );
}

export function Tag({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={`inline-block rounded px-2 py-0.5 text-sm font-semibold whitespace-nowrap ${TONES[tone].tag}`}
    >
      {children}
    </span>
  );
}
