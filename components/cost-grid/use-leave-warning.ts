import { useEffect } from 'react';

/** A page with several forms asks only once. */
const asked = new WeakSet<Event>();

/**
 * Asks before unsaved work is left by closing, reloading, a link, a form or the back button.
 * A button marked `data-saves` submits the work itself. `byQuery` is for work that another query would replace.
 */
export function useLeaveWarning(unsaved: boolean, question: string, { byQuery = false } = {}): void {
  useEffect(() => {
    if (!unsaved) return;
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const ask = (event: Event): void => {
      if (asked.has(event)) return;
      asked.add(event);
      if (window.confirm(question)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const leadsAway = ({ pathname, search }: URL | HTMLAnchorElement): boolean =>
      pathname !== location.pathname || (byQuery && search !== location.search);
    const onClick = (event: MouseEvent): void => {
      const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]:not([target], [download])');
      const opensTab = event.ctrlKey || event.metaKey || event.shiftKey;
      if (link && leadsAway(link) && !opensTab) ask(event);
    };
    const goesBack = ({ navigationType, destination, cancelable }: NavigateEvent): boolean =>
      navigationType === 'traverse' &&
      cancelable &&
      destination.sameDocument &&
      leadsAway(new URL(destination.url));

    window.addEventListener('beforeunload', (event) => event.preventDefault(), options);
    // Moves within the app unload nothing, so the browser does not ask about them.
    document.addEventListener('click', onClick, options);
    document.addEventListener('submit', (event) => !event.submitter?.dataset.saves && ask(event), options);
    window.navigation?.addEventListener('navigate', (event) => goesBack(event) && ask(event), options);
    return () => listeners.abort();
  }, [unsaved, question, byQuery]);
}
