/** Reads a time such as "20250101T000000Z"; `NaN` for anything else. */
export function parseAmzDate(stamp: string | null | undefined): number {
  return Date.parse((stamp ?? "").replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)/, "$1-$2-$3T$4:$5:"));
}
