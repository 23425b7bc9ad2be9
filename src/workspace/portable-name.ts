const escaped = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** Any text as one part of a path that every file system takes. */
export const toPortableName = (text: string) => text.replace(/[%\\/:*?"<>|[\p{Cc}]|^\.|[. ]$/gu, escaped);

export const fromPortableName = (name: string) =>
  name.replace(/%([0-9A-F]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
