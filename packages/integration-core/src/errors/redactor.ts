const REDACTED = "[redacted]";
const SHORT = 8;

/** The ways in which a server may echo a text. */
function spellings(secret: string): string[] {
  const inForm = new URLSearchParams({ s: secret }).toString().slice(2);
  const inXml = secret.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const inBase64 = secret.length < SHORT ? secret : Buffer.from(secret).toString("base64").replace(/=+$/, "");
  return [secret, inForm, inForm.replaceAll("+", "%20"), JSON.stringify(secret).slice(1, -1), inXml, inBase64];
}

function remove(text: string, secret: string): string {
  if (!text.includes(secret)) return text;
  if (secret.length >= SHORT) return text.replaceAll(secret, REDACTED);
  // A token such as "t" would otherwise eat every word that has the letter.
  return text.replace(new RegExp(`(?<!\\w)${secret.replace(/\W/g, "\\$&")}(?!\\w)`, "g"), REDACTED);
}

/** Gives a function that removes each of `secrets`, and each match of `pattern`, from a text. */
export function redactor(secrets: readonly (string | undefined)[], pattern?: RegExp): (text: string) => string {
  const given = new Set(secrets.flatMap((secret) => secret?.trim() || []));
  const longestFirst = [...new Set([...given].flatMap(spellings))].toSorted((a, b) => b.length - a.length);
  return (text) => {
    const cleaned = longestFirst.reduce(remove, text);
    return pattern ? cleaned.replace(pattern, REDACTED) : cleaned;
  };
}
