const LONGEST_WAIT_MS = 3000;

/**
 * React rejects server-rendered markup that has gained an element before it takes it over, and a
 * content script cannot see when it has. On a Next.js page, wait until it has loaded and is idle.
 */
export async function afterHydration(): Promise<void> {
  if (!document.querySelector('script[src*="/_next/"]')) return;
  await new Promise((resume) => {
    const whenIdle = (): number => requestIdleCallback(resume);
    if (document.readyState === 'complete') whenIdle();
    else addEventListener('load', whenIdle);
    setTimeout(resume, LONGEST_WAIT_MS);
  });
}
