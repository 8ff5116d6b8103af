'use client';

import type { ReactNode } from 'react';
import { Failure } from './_layout/failure';

export default function ErrorPage(): ReactNode {
  return <Failure />;
}
