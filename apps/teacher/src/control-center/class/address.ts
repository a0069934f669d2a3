import { useEffect, useState } from 'react';

const ADDRESS_KEY = 'hubbub.address.1';

export const siteOf = (joinUrl: string): string => joinUrl.replace(/\/join\/[^/]*$/, '');
/** What a student has to type. Browsers try plain HTTP by themselves. */
export const typedAddress = (joinUrl: string): string => siteOf(joinUrl).replace(/^http:\/\//, '');

function storedSite(): string | null {
  try {
    return localStorage.getItem(ADDRESS_KEY);
  } catch {
    return null;
  }
}

/** The address that works in this classroom will work next time too, so the browser keeps it, for all its windows. */
export function useJoinUrl(joinUrls: readonly string[]): [url: string, chooseSite: (site: string) => void] {
  const [site, setSite] = useState(storedSite);
  useEffect(() => {
    const follow = (): void => setSite(storedSite());
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, []);
  function choose(chosen: string): void {
    setSite(chosen);
    try {
      localStorage.setItem(ADDRESS_KEY, chosen);
    } catch {
      // The choice then lasts as long as the page.
    }
  }
  return [joinUrls.find((candidate) => siteOf(candidate) === site) ?? joinUrls[0], choose];
}
