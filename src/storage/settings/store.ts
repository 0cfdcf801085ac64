import * as v from 'valibot';
import { SettingsSchema, type Settings } from './schema';
import { storedValue } from './stored-value';
import type { Format } from './versioned';

export const SETTINGS_FORMAT: Format<Settings> = {
  title: 'The settings',
  versionKey: 'settingsVersion',
  version: 1,
  schema: SettingsSchema,
};

// One bad field must not send someone with endpoints of their own back to the public ones.
function readableFields(data: Record<string, unknown>): Settings {
  const readable = Object.entries(data).filter(([field, value]) =>
    v.is(SettingsSchema, { settingsVersion: 1, [field]: value }),
  );
  return v.parse(SettingsSchema, { ...Object.fromEntries(readable), settingsVersion: 1 });
}

export const storedSettings = storedValue('settings', SETTINGS_FORMAT, readableFields);

export const readSettings = storedSettings.read;
export const updateSettings = storedSettings.update;
export const onSettingsChanged = storedSettings.onChanged;
