// The order outlives a reload, or a visit to another site, for as long as its browser tab is open.
const KEY = "couplint-order";
const LARGEST_BYTES = 2_000_000; // browsers store about five million characters

// Says whether it could be kept.
export function keep(order) {
  try {
    sessionStorage.removeItem(KEY);
    if (order.bytes.length > LARGEST_BYTES) return false;
    const bytes = btoa(Array.from(order.bytes, (byte) => String.fromCharCode(byte)).join(""));
    sessionStorage.setItem(KEY, JSON.stringify({ ...order, bytes }));
    return true;
  } catch {
    return false;
  }
}

export function kept() {
  try {
    const order = JSON.parse(sessionStorage.getItem(KEY));
    return order && { ...order, bytes: Uint8Array.from(atob(order.bytes), (character) => character.charCodeAt(0)) };
  } catch {
    return null;
  }
}
