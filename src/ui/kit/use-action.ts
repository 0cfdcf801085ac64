import { useState } from 'preact/hooks';
import { messageOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';

export interface Action<Input extends unknown[]> {
  run(...input: Input): void;
  busy: boolean;
  /** Why the last run failed, fit to show. */
  error: string | null;
}

/** Work that a click starts. `act` is called within the click, as permission prompts require. */
export function useAction<Input extends unknown[]>(
  act: (...input: Input) => Promise<unknown>,
): Action<Input> {
  const [{ busy, error }, setState] = useState<Omit<Action<Input>, 'run'>>({
    busy: false,
    error: null,
  });
  const run = async (...input: Input): Promise<void> => {
    setState({ busy: true, error: null });
    try {
      await act(...input);
      setState({ busy: false, error: null });
    } catch (thrown) {
      setState({ busy: false, error: inertText(messageOf(thrown)) });
    }
  };
  return { run: (...input) => void run(...input), busy, error };
}
