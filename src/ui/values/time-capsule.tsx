import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { InputError, messageOf } from '../../base/errors';
import { parseBeacon } from '../../metadata/capsule/beacon';
import { openCapsule } from '../../metadata/capsule/open';
import { opensAt, parseRound, parseRoundOrTime } from '../../metadata/capsule/rounds';
import { decodeBytes } from '../../metadata/decode';
import type { Capsule, Decoded } from '../../metadata/decoded';
import { fetchRoundSignature } from '../../services/drand';
import { createHttp } from '../../services/http';
import { Loading } from '../kit/await';
import { Button } from '../kit/button';
import { Field } from '../kit/field';
import { Notice } from '../kit/notice';
import { useAction } from '../kit/use-action';
import { t } from './text';

interface Props {
  capsule: Capsule;
  /** Draws the message. */
  nested(content: Decoded): ComponentChildren;
}

/** Says when a capsule opens, and opens it. Nothing is sent unless the person asks drand. */
export function TimeCapsule({ capsule, nested }: Props): VNode {
  const [when, setWhen] = useState('');
  const [pasted, setPasted] = useState('');
  const [done, setDone] = useState(0);
  const [opened, setOpened] = useState<{ round: number; message: Decoded } | null>(null);
  const open = useAction(async (from: 'box' | 'drand') => {
    setDone(0);
    const beacon = from === 'box' ? parseBeacon(pasted) : null;
    if (when.trim() === '' && !beacon?.round) throw new InputError(t('capsule_needs_round'));
    const round = when.trim() === '' ? parseRound(String(beacon?.round)) : parseRoundOrTime(when);
    const signature =
      beacon?.signature ?? (await fetchRoundSignature(createHttp({ retries: 1 }), round));
    const bytes = await openCapsule(capsule, round, signature, setDone);
    setOpened({ round, message: (await decodeBytes(bytes)).decoded });
  });

  if (opened) {
    return (
      <div class="capsule stack">
        <Notice tone="plain" icon="clock" title={t('capsule_opened')}>
          {t('capsule_checked', { round: opened.round })}
        </Notice>
        {nested(opened.message)}
      </div>
    );
  }
  const box = (value: string, set: (text: string) => void) => (control: object) => (
    <input
      {...control}
      spellcheck={false}
      autocomplete="off"
      value={value}
      onInput={({ currentTarget }) => set(currentTarget.value)}
    />
  );
  return (
    <form
      class="capsule stack"
      onSubmit={(event) => {
        event.preventDefault();
        open.run('box');
      }}
    >
      <Notice tone="plain" icon="clock" title={t('capsule')}>
        {t('capsule_about')}
      </Notice>
      <Field label={t('capsule_when')} hint={<span aria-live="polite">{whenText(when)}</span>}>
        {box(when, setWhen)}
      </Field>
      <Field label={t('capsule_signature')} hint={t('capsule_signature_hint')}>
        {box(pasted, setPasted)}
      </Field>
      <div class="row">
        <Button type="submit" busy={open.busy}>
          {t('capsule_open')}
        </Button>
        <Button icon="download" busy={open.busy} onClick={() => open.run('drand')}>
          {t('capsule_fetch')}
        </Button>
      </div>
      {open.busy && <Loading>{t('capsule_opening', { done, all: capsule.pieces.length })}</Loading>}
      {open.error && <Notice tone="bad">{open.error}</Notice>}
    </form>
  );
}

function whenText(typed: string): string {
  if (typed.trim() === '') return t('capsule_when_hint');
  try {
    const round = parseRoundOrTime(typed);
    const time = new Date(opensAt(round)).toISOString().replace(/T(.{8}).*/, ' $1 UTC');
    return t(opensAt(round) > Date.now() ? 'capsule_opens' : 'capsule_is_due', { round, time });
  } catch (error) {
    return messageOf(error);
  }
}
