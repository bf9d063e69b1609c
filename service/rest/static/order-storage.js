// The files outlive a reload, or a visit to another site, for as long as their browser tab is open.
const KEY = "couplint-files";
const LARGEST_BYTES = 2_000_000; // browsers store about five million characters

let stored = []; // the bytes that were last written, or found too large

// Says whether they could be kept. The bytes are written once, and the states each time.
export function keep(files) {
  try {
    sessionStorage.removeItem(KEY);
    if (files.length !== stored.length || files.some((file, at) => file.bytes !== stored[at])) {
      stored = files.map((file) => file.bytes);
      sessionStorage.removeItem(`${KEY}-bytes`);
      const size = stored.reduce((sum, bytes) => sum + bytes.length, 0);
      if (size <= LARGEST_BYTES) sessionStorage.setItem(`${KEY}-bytes`, JSON.stringify(stored.map(asText)));
    }
    sessionStorage.setItem(KEY, JSON.stringify(files.map(({ name, state }) => ({ name, state }))));
    return sessionStorage.getItem(`${KEY}-bytes`) !== null;
  } catch {
    return false;
  }
}

export function kept() {
  try {
    const [files, texts] = [KEY, `${KEY}-bytes`].map((key) => JSON.parse(sessionStorage.getItem(key)));
    stored = texts.map(asBytes);
    return files.map((file, at) => ({ ...file, bytes: stored[at] }));
  } catch {
    return [];
  }
}

const asText = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
const asBytes = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
