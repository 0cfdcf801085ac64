'use client';
import dynamic from 'next/dynamic';

const Row = dynamic(() => import('./row'), { loading: () => null });

export default function Page() {
  return <Row id={process.env.NEXT_PUBLIC_PACKAGE} />;
}
