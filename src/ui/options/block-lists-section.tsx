import type { VNode } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { ListStatus } from '../../lookup/cautions/block-lists';
import { askPower } from '../../protocol/power';
import type { Settings } from '../../storage/settings/schema';
import { updateSettings } from '../../storage/settings/store';
import { say } from '../../wording/power/text';
import { Age } from '../kit/age';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { DetailsList } from '../kit/details-list';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { ErrorText } from './error-text';
import { Toggle } from './toggle';

export function BlockListsSection({ settings }: { settings: Settings }): VNode {
  return (
    <Section id="lists" title={say('lists')} hint={say('lists_hint')}>
      <Toggle
        label={say('lists_switch')}
        hint={say('lists_switch_hint')}
        on={settings.blockLists ?? false}
        change={(on) => updateSettings((current) => ({ ...current, blockLists: on }))}
      />
      {settings.blockLists && <Copies />}
    </Section>
  );
}

function Copies(): VNode {
  const [presses, setPresses] = useState(0);
  const files = useAsync(
    useCallback(() => askPower('blockLists', { force: presses > 0 }), [presses]),
  );
  return (
    <>
      <Await result={files} loading={say('lists_loading')}>
        {(all) => (
          <DetailsList
            rows={all.map((file) => [
              say(`lists_${file.kind}`, { list: file.list }),
              <Copy {...file} />,
            ])}
          />
        )}
      </Await>
      <div class="row">
        <Button
          icon="refresh"
          busy={files.state === 'loading'}
          onClick={() => setPresses(presses + 1)}
        >
          {say('lists_refresh')}
        </Button>
      </div>
    </>
  );
}

function Copy({ count, fetchedAt, problem }: ListStatus): VNode {
  return (
    <>
      {fetchedAt === null
        ? say('lists_no_copy')
        : rich(say('lists_copy'), { count: count.toLocaleString(), age: <Age time={fetchedAt} /> })}
      <ErrorText error={problem && inertText(problem)} />
    </>
  );
}
