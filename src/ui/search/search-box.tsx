import type { VNode } from 'preact';
import { useContext, useEffect, useId, useRef, useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { plural } from '../../base/translator';
import { Button } from '../kit/button';
import { SurfaceContext } from '../navigation/surface';
import { NetworkSelect } from './network-select';
import { t } from './text';
import { useSuggestions } from './use-suggestions';
import './search.css';

interface Props {
  networks: string[];
  /** Until the person picks another. */
  network: string;
  text?: string;
  focus?: boolean;
}

/** A combobox. Browsers turn the line breaks of a pasted transaction into spaces. */
export function SearchBox({ networks, focus, ...given }: Props): VNode {
  const { open, compact } = useContext(SurfaceContext);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(given.text ?? '');
  const [picked, setPicked] = useState<string | null>(null);
  const [suggesting, setSuggesting] = useState(false);
  const [activeName, setActiveName] = useState<string | null>(null);
  const network = picked ?? given.network;
  const suggestions = useSuggestions(network, suggesting ? text : '');
  const active = suggestions.findIndex(({ name }) => name === activeName);
  const expanded = suggestions.length > 0;

  useEffect(() => {
    if (focus) input.current?.focus();
  }, [focus]);

  const suggest = (on: boolean): void => {
    setSuggesting(on);
    setActiveName(null);
  };
  const lookUp = (chosen: string): void => {
    suggest(false);
    if (chosen.trim() === '') input.current?.focus();
    else open({ kind: 'query', network, text: chosen.trim() });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      setSuggesting(true);
      const next = event.key === 'ArrowDown' ? active + 1 : Math.max(active, 0) - 1;
      setActiveName(suggestions.at(next % suggestions.length)?.name ?? null);
    } else if (event.key === 'Escape' && expanded) {
      // Otherwise Escape closes the whole popup.
      event.preventDefault();
      suggest(false);
    }
  };

  return (
    <form
      class="search"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        lookUp(suggestions[active]?.name ?? text);
      }}
    >
      <input
        ref={input}
        type="text"
        role="combobox"
        aria-label={t('label')}
        aria-autocomplete="list"
        aria-expanded={expanded}
        aria-controls={id}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        placeholder={t(compact ? 'placeholder_short' : 'placeholder')}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={text}
        onInput={(event) => {
          setText(event.currentTarget.value);
          suggest(true);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => suggest(false)}
      />
      <NetworkSelect label={t('network')} networks={networks} value={network} onPick={setPicked} />
      <Button type="submit" look="primary" icon="search" label={t('submit')} />
      <ul
        id={id}
        class="suggestions plain-list"
        role="listbox"
        aria-label={t('suggestions')}
        hidden={!expanded}
        // A press would take the focus from the input, and close the list before the click.
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions.map(({ name, description }, index) => (
          <li
            key={name}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => lookUp(name)}
          >
            <strong>{inertText(name)}</strong>
            {description && <bdi class="muted small">{inertText(description.slice(0, 200))}</bdi>}
          </li>
        ))}
      </ul>
      <span class="visually-hidden" aria-live="polite">
        {expanded && t(`count_${plural(suggestions.length)}`, { count: suggestions.length })}
      </span>
    </form>
  );
}
