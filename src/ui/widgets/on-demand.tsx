import { createContext, use, useEffect, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { notFetched } from '../../errors/later-code.ts';

/** What stands in for a component while its code is on the way. */
export const Placeholder = createContext<ReactNode>(null);

/**
 * A component whose code is fetched when it is first shown. React's `lazy` would hold it back for 300 ms however soon
 * the code came, and would never try again. A failure is thrown to the nearest boundary.
 */
export function onDemand<Module, Name extends keyof Module = 'default' & keyof Module>(
  fetchModule: () => Promise<Module>,
  name = 'default' as Name,
): Module[Name] {
  let fetched: ComponentType | undefined;
  function OnDemand(props: object) {
    const [{ Content, failed }, setState] = useState({ Content: fetched, failed: false });
    useEffect(() => {
      if (Content) return;
      fetchModule().then(
        (module) => setState({ Content: (fetched = module[name] as ComponentType), failed: false }),
        () => setState({ Content, failed: true }),
      );
    }, [Content]);
    if (failed) throw notFetched();
    return Content ? <Content {...props} /> : use(Placeholder);
  }
  return OnDemand as Module[Name];
}
