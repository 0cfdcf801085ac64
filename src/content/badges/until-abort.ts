export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  signal.addEventListener('abort', cleanUp);
}

export function repeatUntil(signal: AbortSignal, everyMs: number, work: () => void): void {
  const timer = setInterval(work, everyMs);
  onAbort(signal, () => clearInterval(timer));
}
