/** `localStorage` for what is pleasant to keep but no loss, since a browser may block it or have it full. */
export const preferenceStorage = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(`knurl.${key}`);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(`knurl.${key}`, value);
    } catch {
      // The preference still holds for this visit.
    }
  },
};
