// The order outlives a reload, or a visit to another site, for as long as its browser tab is open.
const KEY = "couplint-order";
const LARGEST_BYTES = 2_000_000; // browsers store about five million characters

// Says whether it could be kept. The bytes are written once, and the steps each time.
export function keep({ bytes, ...order }, { isNew }) {
  try {
    if (isNew) {
      sessionStorage.removeItem(`${KEY}-bytes`);
      if (bytes.length <= LARGEST_BYTES) sessionStorage.setItem(`${KEY}-bytes`, btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")));
    }
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(order));
    return sessionStorage.getItem(`${KEY}-bytes`) !== null;
  } catch {
    return false;
  }
}

export function kept() {
  try {
    const [order, bytes] = [JSON.parse(sessionStorage.getItem(KEY)), sessionStorage.getItem(`${KEY}-bytes`)];
    return order?.steps && bytes !== null ? { ...order, bytes: Uint8Array.from(atob(bytes), (character) => character.charCodeAt(0)) } : null;
  } catch {
    return null;
  }
}
