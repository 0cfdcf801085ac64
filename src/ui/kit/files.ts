import { InputError } from '../../base/errors';
import { checkFileSize, decodeText } from '../../base/text-file';
import { caughtSecret } from './secret-warning';
import { t } from './text';

export function downloadText(name: string, text: string, type = 'application/json'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  // The browser reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Null if the person cancels. Firefox closes a popup when the chooser opens: use it on pages. */
export function pickFile(accept = '.json,application/json'): Promise<File | null> {
  return new Promise((resolve) => {
    const input = document.createElement('input');
    input.type = 'file';
    input.accept = accept;
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null));
    input.addEventListener('cancel', () => resolve(null));
    input.click();
  });
}

/** `what` starts the message of an `InputError`, as in "The evidence file". */
export async function readTextFile(file: File, what: string): Promise<string> {
  checkFileSize(file.size, what);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError(t('unreadable_file', { what }));
  });
  const text = decodeText(new Uint8Array(bytes), what);
  // Our own files are JSON objects, and may quote anything that a publisher wrote.
  if (!/^\s*\{/.test(text) && caughtSecret(text)) throw new InputError(t('secret_file', { what }));
  return text;
}
