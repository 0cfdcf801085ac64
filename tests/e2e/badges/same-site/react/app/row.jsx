'use client';
import { useEffect } from 'react';

export default function Row({ id }) {
  useEffect(() => void (globalThis.rowHasHydrated = true), []);
  return (
    <>
      <p>
        <a href={`/object/${id}`} data-id={id}>
          pkg
        </a>
        <button>Copy</button>
      </p>
      <input />
    </>
  );
}
