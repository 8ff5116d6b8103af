import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

const SOLID = 'min-h-11 justify-center rounded border px-4 py-1.5 font-semibold no-underline';
const LOOKS = {
  primary: `${SOLID} border-brand bg-brand text-white hover:bg-brand-dark`,
  secondary: `${SOLID} border-edge bg-white text-ink hover:bg-wash`,
  danger: `${SOLID} border-bad bg-white text-bad hover:bg-bad-wash`,
  link: 'min-h-6 text-brand underline decoration-brand/40 underline-offset-2 hover:decoration-brand',
};

export interface Look {
  look?: keyof typeof LOOKS;
  className?: string;
}

function classesOf({ look = 'primary', className = '' }: Look): string {
  return `inline-flex items-center gap-2 disabled:cursor-default disabled:opacity-50 print:hidden ${LOOKS[look]} ${className}`;
}

export function Button({ look, className, ...props }: Look & ComponentProps<'button'>): ReactNode {
  return <button type="button" className={classesOf({ look, className })} {...props} />;
}

export function ButtonLink({ look, className, ...props }: Look & ComponentProps<typeof Link>): ReactNode {
  return <Link className={classesOf({ look, className })} {...props} />;
}

/** A plain anchor, because a file must not be prefetched or routed. */
export function DownloadLink({
  look = 'secondary',
  className,
  ...props
}: Look & ComponentProps<'a'>): ReactNode {
  return <a download className={classesOf({ look, className })} {...props} />;
}
