import { InputError } from '../../base/errors';
import { t } from './text';

/** Turns a refused permission prompt into a message beside the control that raised it. */
export async function requireGrant(request: Promise<boolean>): Promise<void> {
  if (!(await request)) throw new InputError(t('access_refused'));
}
